<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>rowcall</groupId>
    <artifactId>rowcall</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>rowcall-testplans</artifactId>
  <description>The bundled plans, and the tests that run them against the simulator.</description>

  <dependencies>
    <dependency>
      <groupId>rowcall</groupId>
      <artifactId>rowcall-framework</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>rowcall</groupId>
      <artifactId>rowcall-simulator</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.networknt</groupId>
      <artifactId>json-schema-validator</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
