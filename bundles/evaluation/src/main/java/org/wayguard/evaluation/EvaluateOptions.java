package org.wayguard.evaluation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wayguard.api.data.BadInputException;
import picocli.CommandLine;

/** The options of {@code wayguard evaluate}. */
final class EvaluateOptions {
  /** The shipped models were trained on lower seeds. */
  static final long FIRST_UNSEEN_SEED = 1_000_000;

  private static final List<Double> REPORT_LOSSES = List.of(0.0, 0.1, 0.2, 0.3, 0.5);

  @CommandLine.Parameters(
      paramLabel = "FILE|DIR",
      description = "Mobility traces, SUMO FCD or VeReMi logs. A folder counts as one input.")
  List<Path> files = new ArrayList<>();

  @CommandLine.Option(
      names = "--scenario",
      split = ",",
      paramLabel = "NAME",
      description = "Scenarios of the simulator, as inputs.")
  List<String> scenarios = new ArrayList<>();

  @CommandLine.Option(
      names = "--count",
      paramLabel = "N",
      description = "Plays of each scenario; 100 by default.")
  int count = 100;

  @CommandLine.Option(
      names = "--lie",
      split = ",",
      paramLabel = "KIND",
      description =
          "Lies to inject, each in a run of its own: all, none (the default), constant-position, offset-jump, random-position, "
              + "random-offset, constant-speed, random-speed, speed-offset, sudden-stop, reversed-heading, replay, flooding, sybil.")
  List<String> lies = new ArrayList<>();

  @CommandLine.Option(
      names = "--liars",
      paramLabel = "SHARE",
      description = "The share of senders that lie; 0.2 by default.")
  double liars = 0.2;

  @CommandLine.Option(
      names = "--loss",
      split = ",",
      paramLabel = "SHARE",
      description =
          "Shares of messages to drop, each in a run of its own; 0 by default, or 0 to 0.5 for a report.")
  List<Double> losses = new ArrayList<>();

  @CommandLine.Option(
      names = "--full-rate",
      description = "Keeps every row of a trace, without thinning by the CAM rules.")
  boolean fullRate;

  @CommandLine.Option(
      names = "--seed",
      paramLabel = "N",
      description = "Draws the liars, their lies, the losses and the plays; 1 by default.")
  long seed = 1;

  @CommandLine.Option(
      names = "--ego",
      paramLabel = "STATION",
      description = "The station of a trace whose rows are the receiver's own state.")
  Optional<Long> ego = Optional.empty();

  @CommandLine.Option(
      names = "--without",
      paramLabel = "BUNDLE",
      description = "Leaves a bundle out; may be repeated.")
  List<String> without = new ArrayList<>();

  @CommandLine.Option(
      names = "--versus-set",
      paramLabel = "PID.KEY=VALUE",
      description = "Compares with a side B that has this setting; may be repeated.")
  List<String> versusSet = new ArrayList<>();

  @CommandLine.Option(
      names = "--versus-without",
      paramLabel = "BUNDLE",
      description = "Compares with a side B that lacks this bundle; may be repeated.")
  List<String> versusWithout = new ArrayList<>();

  @CommandLine.Option(
      names = "--versus-with",
      paramLabel = "JAR",
      description = "Compares with a side B in which this bundle decides; may be repeated.")
  List<Path> versusWith = new ArrayList<>();

  @CommandLine.Option(
      names = "--trust",
      paramLabel = "FILE|DIR",
      description = "The bundle signers for --versus-with; may be repeated.")
  List<Path> trust = new ArrayList<>();

  @CommandLine.Option(
      names = "--allow-unsigned",
      description = "Runs a --versus-with jar without checking its signature.")
  boolean allowUnsigned;

  @CommandLine.Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Also writes a self-contained page with plots.")
  Optional<Path> report = Optional.empty();

  /** Every lie at every loss. */
  List<Case> cases() throws BadInputException {
    List<Double> shares =
        !losses.isEmpty() ? losses : report.isPresent() ? REPORT_LOSSES : List.of(0.0);
    if (files.isEmpty() && scenarios.isEmpty()) {
      throw new BadInputException("nothing to evaluate: name a file or a --scenario");
    } else if (!(liars >= 0 && liars <= 1)
        || !shares.stream().allMatch(loss -> loss >= 0 && loss < 1)) {
      throw new BadInputException("--liars and --loss take shares from 0 to 1, such as 0.3");
    } else if (count < 1 || count > 2000) {
      throw new BadInputException("--count takes a whole number from 1 up to 2000");
    } else if (seed < 0 || seed > Integer.MAX_VALUE) {
      throw new BadInputException("--seed takes a whole number from 0 up to " + Integer.MAX_VALUE);
    }
    return Lie.named(lies.isEmpty() ? List.of("none") : lies).stream()
        .flatMap(lie -> shares.stream().map(loss -> new Case(lie, liars, loss, seed)))
        .toList();
  }

  boolean compares() {
    return !(versusSet.isEmpty() && versusWithout.isEmpty() && versusWith.isEmpty());
  }
}
