<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.wayguard</groupId>
    <artifactId>wayguard</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>station</artifactId>
  <description>The host: queues, threads, tracks and certificates, everything that outlives a swap</description>

  <dependencies>
    <dependency>
      <groupId>org.wayguard</groupId>
      <artifactId>api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component</artifactId>
    </dependency>
    <dependency>
      <groupId>org.wayguard</groupId>
      <artifactId>etsi-codecs</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.wayguard</groupId>
      <artifactId>security-daemon</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.awaitility</groupId>
      <artifactId>awaitility</artifactId>
    </dependency>
    <dependency>
      <groupId>org.wayguard</groupId>
      <artifactId>test-support</artifactId>
    </dependency>
  </dependencies>
</project>
