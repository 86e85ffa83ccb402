<?xml version="1.0" encoding="UTF-8"?>
<!-- <fcd-output.geo value="true"/> -->
<fcd-export><timestep time="0:00:01.5"><vehicle id="7" x="8.62" y="49.87" angle="90" speed="13.9" acceleration="-1"/><person id="p" x="8.62" y="49.87"/></timestep></fcd-export>
