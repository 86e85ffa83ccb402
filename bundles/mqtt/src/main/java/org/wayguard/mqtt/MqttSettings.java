package org.wayguard.mqtt;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.AttributeType;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The settings of the message bus. */
@ObjectClassDefinition(name = "MQTT", description = "The broker, and how the station logs in to it")
public @interface MqttSettings {
  String PID = "mqtt";

  /** IANA's port for MQTT, where clients look first. */
  int USUAL_PORT = 1883;

  /** Nothing leaves the machine until somebody names a broker. */
  @AttributeDefinition(
      description =
          "The broker, as tcp://HOST:PORT or ssl://HOST:PORT; empty starts one on loopback",
      required = false)
  String url() default "";

  @AttributeDefinition(
      description =
          "Port of the embedded broker; 0 is any free one, and 1883 gives way if it is taken",
      min = "0",
      max = "65535")
  int embeddedPort() default USUAL_PORT;

  @AttributeDefinition(description = "User name at the broker", required = false)
  String user() default "";

  @AttributeDefinition(
      description = "Password at the broker",
      type = AttributeType.PASSWORD,
      required = false)
  String password() default "";

  @AttributeDefinition(description = "File whose first line is the password", required = false)
  String passwordFile() default "";

  @AttributeDefinition(
      description =
          "PEM file of the authorities that vouch for the broker; empty trusts Java's own",
      required = false)
  String caFile() default "";

  /** Without it, any certificate of the same authority passes for the broker's. */
  @AttributeDefinition(
      description = "Whether the broker's certificate must name the host in the URL")
  boolean verifyHostName() default true;

  @AttributeDefinition(
      description = "PEM file of the station's client certificate, then its chain",
      required = false)
  String certificateFile() default "";

  @AttributeDefinition(
      description =
          "PEM file of the client certificate's key; empty looks in the certificate's file",
      required = false)
  String keyFile() default "";

  @AttributeDefinition(
      description = "The ID in the station's topics; empty takes the home's",
      required = false)
  String stationId() default "";

  /** The random part keeps apart two units that were flashed from one image. */
  @AttributeDefinition(
      description = "Client id at the broker; empty makes one of the home's id and a random part",
      required = false)
  String clientId() default "";

  /** Outlasts a cellular handover, and gives a frozen broker up within ten seconds. */
  @AttributeDefinition(
      description = "How long the broker may take to answer, and the time between pings, in s",
      min = "1",
      max = "3600")
  int keepAlive() default 5;

  /** A command or a warning describes traffic that has moved a few car lengths in this time. */
  @AttributeDefinition(
      description = "Longest wait in the queue of anything but a CAM or DENM row, in s",
      min = "0.001",
      max = "3600")
  double maxAge() default 0.5;

  /** Holds a lidar scan of 262,000 points; that of a 64-beam sensor takes 2 MB. */
  @AttributeDefinition(
      description = "Largest incoming message with its topic, in bytes",
      min = "1024",
      max = "4194304")
  int maxIncoming() default 4 << 20;
}
