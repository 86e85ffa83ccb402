<?xml version="1.0" encoding="UTF-8"?>
<metatype:MetaData xmlns:metatype="http://www.osgi.org/xmlns/metatype/v1.3.0">
  <OCD id="example" name="Example">
    <AD id="limit" type="Integer" min="1" max="10" default="5"/>
    <AD id="age" type="Double" min="0" max="60" default="2.0" description="Seconds."/>
    <AD id="password" type="Password" default=""/>
    <AD id="on" type="Boolean" default="false"/>
    <AD id="peers" type="String" cardinality="2147483647" default=""/>
    <AD id="mode" type="String" default="slow">
      <Option label="slow" value="slow"/>
      <Option label="fast" value="fast"/>
    </AD>
  </OCD>
  <Designate pid="link.udp">
    <Object ocdref="example"/>
  </Designate>
</metatype:MetaData>
