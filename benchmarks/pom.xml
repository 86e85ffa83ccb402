<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.wayguard</groupId>
    <artifactId>wayguard</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>benchmarks</artifactId>
  <description>Load runs, which measure and assert nothing</description>

  <dependencies>
    <dependency>
      <groupId>org.wayguard</groupId>
      <artifactId>api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.wayguard</groupId>
      <artifactId>fault-monitor</artifactId>
    </dependency>
    <dependency>
      <groupId>org.wayguard</groupId>
      <artifactId>simulator</artifactId>
    </dependency>
    <dependency>
      <groupId>org.wayguard</groupId>
      <artifactId>launcher</artifactId>
    </dependency>
    <dependency>
      <groupId>org.wayguard</groupId>
      <artifactId>test-support</artifactId>
      <scope>compile</scope>
    </dependency>
    <dependency>
      <groupId>org.wayguard</groupId>
      <artifactId>traffic-control</artifactId>
    </dependency>
    <dependency>
      <groupId>org.wayguard</groupId>
      <artifactId>stepped-rig</artifactId>
    </dependency>
  </dependencies>
</project>
