<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.wayguard</groupId>
    <artifactId>wayguard</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>local-map</artifactId>
  <description>The local dynamic map: vehicles and events with their verdicts</description>

  <dependencies>
    <dependency>
      <groupId>org.wayguard</groupId>
      <artifactId>api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.wayguard</groupId>
      <artifactId>recency</artifactId>
    </dependency>
    <dependency>
      <groupId>org.wayguard</groupId>
      <artifactId>test-support</artifactId>
    </dependency>
  </dependencies>
</project>
