<?xml version="1.0" encoding="UTF-8"?>
<metatype:MetaData xmlns:metatype="http://www.osgi.org/xmlns/metatype/v1.3.0">
  <OCD id="car" name="Car">
    <AD id="width" type="Double" min="1" max="3" default="2.0"/>
    <AD id="key" type="Password" default=""/>
  </OCD>
  <Designate factoryPid="vehicle">
    <Object ocdref="car"/>
  </Designate>
</metatype:MetaData>
