package org.wayguard.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayguard.tables.NpyWriter;
import org.wayguard.testsupport.Run;

/** Each command that reads a file refuses what would fill its heap of 128 MB, or never end. */
class LimitsIT {
  private static final String BOMB = "it unpacks to more than 200 times its size";
  private static final String MEMORY = "MB of memory that Java was given";

  @TempDir Path folder;

  @Test
  void refusesGzipBombs() throws IOException {
    Path blanks = bomb("", " ");
    Path trace = bomb("time,station,latitude,longitude,speed,heading\n", "1");
    refused(BOMB, "replay", trace);
    refused(BOMB, "decode", blanks);
    refused(BOMB, "detect", blanks);
    refused(BOMB, "inspect", bomb("(1.0) can0 001#00\n", "0"), "--dbc", file("BO_ 1 A: 8 X\n"));
    refused("is no IEEE 1609.2 certificate", "replay", trace, "--trust", blanks);
  }

  @Test
  void refusesWhatIsHeldWholeBeforeTheHeapIsFull() throws IOException {
    refused(MEMORY, "inspect", file("(1.0) can0 001#00\n"), "--dbc", bomb("", "CM_;\n"));
    String lines =
        IntStream.range(0, 15)
            .mapToObj(
                "<geometry s='%d' x='0' y='0' hdg='0' length='200000'><line/></geometry>"
                    ::formatted)
            .collect(Collectors.joining());
    Path map =
        file(
            "<OpenDRIVE><road id='1' length='9'><planView>"
                + lines
                + "</planView><lanes><laneSection s='0'/></lanes></road></OpenDRIVE>");
    refused(MEMORY, "map", "locate", map, file("x,y\n1,1\n"));
    refused(MEMORY, "detect", array(256, 16, 512));
    refused(
        MEMORY,
        "vibration",
        "train",
        array(2, 16_000_000),
        "--rate=500",
        "--inputs=1",
        "--outputs=2",
        "--model=" + folder.resolve("model.json"));
  }

  @Test
  void refusesSmallFilesThatGrowWhenParsed() throws IOException {
    String objects = "{},".repeat(2_000_000);
    Path model = file("{\"format\":\"wayguard-vibration-model\",\"a\":[" + objects + "{}]}");
    refused(MEMORY, "vibration", "check", file("u,y\n"), "--model", model);

    Path jar = folder.resolve("sections.jar");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new ZipEntry("META-INF/MANIFEST.MF"));
      for (int i = 0; i < 900_000; i += 1000) {
        String sections =
            IntStream.range(i, i + 1000)
                .mapToObj(n -> "\nName: " + n + "\n")
                .collect(Collectors.joining());
        out.write(sections.getBytes(StandardCharsets.US_ASCII));
      }
    }
    refused(
        MEMORY,
        "replay",
        Wayguard.PROJECT.resolve("samples/honest-and-liar.pcapng"),
        "--with",
        jar);
  }

  @Test
  void keepsNoNamesFromOneLineToTheNext() throws IOException {
    Path lines = file("");
    String name = "n".repeat(45_000);
    try (Writer out = Files.newBufferedWriter(lines)) {
      for (int i = 0; i < 2000; i++) {
        out.write("{\"" + i + name + "\":1}\n");
      }
    }
    refused("the first of 2000 bad lines", "encode", lines);
  }

  private static void refused(String cause, Object... arguments) {
    Run run = Wayguard.run(arguments);
    assertThat(run.err().lines()).last().asString().startsWith("wayguard: ").contains(cause);
    assertThat(run.status()).isEqualTo(2);
  }

  /** A start, and then a gigabyte of one text over and over. */
  private Path bomb(String start, String text) throws IOException {
    Path bomb = file("");
    byte[] megabyte = gzip(text.repeat((1 << 20) / text.length()));
    try (OutputStream out = Files.newOutputStream(bomb)) {
      out.write(gzip(start));
      for (int i = 0; i < 1024; i++) {
        out.write(megabyte);
      }
    }
    return bomb;
  }

  private static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(text.getBytes(StandardCharsets.US_ASCII));
    }
    return packed.toByteArray();
  }

  /** A header that promises an array, which a reader must not make room for. */
  private Path array(long... shape) throws IOException {
    Path array = file("");
    try (OutputStream out = Files.newOutputStream(array)) {
      NpyWriter.open(out, false, shape);
    }
    return array;
  }

  private Path file(String text) throws IOException {
    return Files.writeString(Files.createTempFile(folder, "input", ""), text);
  }
}
