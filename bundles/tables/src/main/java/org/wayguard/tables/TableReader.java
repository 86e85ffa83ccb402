package org.wayguard.tables;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.wayguard.api.data.BadInputException;
import org.wayguard.tables.TextLines.Line;

/**
 * Reads a table with a header as people and spreadsheets save it: with commas, semicolons, tabs or
 * pipes, under a title, among comments and empty rows, with a row of units or the header repeated.
 */
public final class TableReader {
  private static final int MAX_LINE = 1 << 16;

  /** Bounds the search for the header, for the decimal mark, and for a closing quote. */
  private static final int LOOK_AHEAD = 200;

  private static final String DELIMITERS = ",;\t|";
  private static final Pattern SEP_LINE = Pattern.compile("(?i)\"?sep=([^\"\r\n])\"?[,;\t ]*");
  private static final Pattern RULE = Pattern.compile("[-–—=:]*");
  private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#N/A|#NV|#[A-Z/0]+[!?]|#{3,}");

  private final InputFile file;
  private final TextLines lines;
  private final List<Column> columns;
  private final Deque<Line> ahead = new ArrayDeque<>();
  private final Notation notation;
  private Cells cells = new Cells(',');
  private Header header;

  private TableReader(InputFile file, List<Column> columns) throws BadInputException {
    this.file = file;
    this.columns = List.copyOf(columns);
    lines = file.lines(MAX_LINE);
    header = new Header(List.of(), columns);
    Numerals numerals = new Numerals();
    notation = new Notation(file, numerals, new Times(numerals, file::warn));
  }

  /**
   * Finds the header: the first line that names every required column, of which there must be one.
   * Other columns of the file are ignored.
   */
  public static TableReader open(InputFile file, List<Column> columns) throws BadInputException {
    if (columns.stream().noneMatch(Column::required)) {
      throw new IllegalArgumentException("a header is found by its required columns");
    }
    TableReader table = new TableReader(file, columns);
    table.findHeader();
    table.learnDecimalMark();
    return table;
  }

  /** Whether the header names a column. */
  public boolean has(Column column) {
    return !header.places(column).isEmpty();
  }

  /** The next data row. Its faults show when its cells are read. */
  public Optional<Row> next() throws BadInputException {
    for (Optional<Line> next = nextLine(); next.isPresent(); next = nextLine()) {
      Line line = next.get();
      Optional<List<String>> split = line.tooLong() ? Optional.empty() : split(line);
      List<String> values = split.orElse(List.of());
      if ((split.isPresent() && holdsNoData(line, values)) || isComment(line, values)) {
        continue;
      }
      Optional<String> fault = Optional.empty();
      if (line.tooLong()) {
        fault = Optional.of("is longer than " + MAX_LINE + " characters");
      } else if (split.isEmpty()) {
        fault = Optional.of("has text after a closing quote");
      } else if (values.stream().skip(header.width()).anyMatch(cell -> !cell.isEmpty())) {
        fault =
            Optional.of(
                "has %d cells, but the header has %d%s"
                    .formatted(
                        values.size(),
                        header.width(),
                        cells.delimiter() == ',' ? "; a decimal comma needs quotes" : ""));
      }
      return Optional.of(new Row(line.number(), values, fault, header, notation));
    }
    return Optional.empty();
  }

  private void findHeader() throws BadInputException {
    List<String> required = header.missing();
    String wanted = "a header with the columns " + String.join(", ", required);
    if (lines.binary()) {
      throw file.fault("is not text; expected " + wanted);
    }
    String problem = "found no line that is " + wanted;
    int fewestMissing = required.size();
    String delimiters = DELIMITERS;
    for (int i = 0; i < LOOK_AHEAD; i++) {
      Line line = lines.next().orElse(null);
      if (line == null) {
        break;
      }
      Matcher declared = SEP_LINE.matcher(line.text());
      if (declared.matches()) {
        delimiters = declared.group(1) + DELIMITERS;
      }
      for (int d = 0; d < delimiters.length(); d++) {
        Cells candidate = new Cells(delimiters.charAt(d));
        Header names = new Header(candidate.split(line.text()).orElse(List.of()), columns);
        List<String> missing = names.missing();
        if (missing.isEmpty()) {
          cells = candidate;
          adopt(line, names);
          return;
        } else if (missing.size() < fewestMissing) {
          fewestMissing = missing.size();
          problem =
              "line %d: the header lacks %s; expected %s"
                  .formatted(line.number(), String.join(", ", missing), wanted);
        }
      }
    }
    throw file.fault(problem);
  }

  private void adopt(Line line, Header names) throws BadInputException {
    header = names;
    refuse(line, names.wrongUnit());
  }

  private void refuse(Line line, Optional<String> problem) throws BadInputException {
    if (problem.isPresent()) {
      throw file.fault("line " + line.number() + ": " + problem.get());
    }
  }

  private void learnDecimalMark() throws BadInputException {
    readAhead();
    for (Line line : ahead) {
      List<String> values = cells.split(line.text()).orElse(List.of());
      if (!isComment(line, values)) {
        IntStream.range(0, values.size())
            .filter(header::wants)
            .forEach(i -> notation.numerals().learn(values.get(i)));
      }
    }
  }

  private void readAhead() throws BadInputException {
    while (ahead.size() < LOOK_AHEAD) {
      Optional<Line> line = lines.next();
      if (line.isEmpty()) {
        return;
      }
      ahead.add(line.get());
    }
  }

  private Optional<Line> nextLine() throws BadInputException {
    return ahead.isEmpty() ? lines.next() : Optional.of(ahead.remove());
  }

  /**
   * The cells of the record that starts on a line. A quoted note may run over several lines, but a
   * wanted cell may not, so that a stray quote swallows no rows.
   */
  private Optional<List<String>> split(Line line) throws BadInputException {
    if (togglesQuote(line)) {
      readAhead();
      StringBuilder joined = new StringBuilder(line.text());
      int taken = 0;
      boolean open = true;
      for (Iterator<Line> rest = ahead.iterator();
          open && rest.hasNext() && joined.length() < MAX_LINE;
          taken++) {
        Line more = rest.next();
        joined.append('\n').append(more.text());
        open = !togglesQuote(more);
      }
      Optional<List<String>> values = open ? Optional.empty() : cells.split(joined.toString());
      if (values.isPresent() && opensNote(line) && values.get().size() == header.width()) {
        IntStream.range(0, taken).forEach(i -> ahead.remove());
        return values;
      }
    }
    return cells.split(line.text());
  }

  private static boolean togglesQuote(Line line) {
    return line.text().indexOf('"') >= 0
        && line.text().chars().filter(c -> c == '"').count() % 2 == 1;
  }

  /** Whether the line ends inside the quotes of a cell that is not wanted. */
  private boolean opensNote(Line line) {
    List<String> closed = cells.split(line.text() + "\n.\"").orElse(List.of());
    int last = closed.size() - 1;
    return last >= 0
        && !closed.equals(cells.split(line.text()).orElse(List.of()))
        && !header.wants(last);
  }

  /** Steps over a row that is empty, of dashes or of units, and follows a repeated header. */
  private boolean holdsNoData(Line line, List<String> values) throws BadInputException {
    for (int i = 0; i < values.size(); i++) {
      String cell = values.get(i);
      if (!cell.isEmpty() && Character.isDigit(cell.charAt(0)) && header.wants(i)) {
        return false;
      }
    }
    Header names = new Header(values, columns);
    if (names.missing().isEmpty()) {
      adopt(line, names);
      return true;
    } else if (IntStream.range(0, values.size())
        .anyMatch(i -> header.wants(i) && Units.isUnit(values.get(i)))) {
      refuse(line, header.wrongUnit(values));
      return true;
    }
    return values.stream().allMatch(RULE.asMatchPredicate())
        || SEP_LINE.matcher(line.text()).matches();
  }

  /** A {@code #} starts a comment, unless it starts the first cell of a whole row. */
  private boolean isComment(Line line, List<String> values) {
    String text = line.text().stripLeading();
    if (!text.startsWith("#")) {
      return text.startsWith("```");
    }
    return values.size() != header.width()
        || (header.wants(0) && !SPREADSHEET_ERROR.matcher(values.get(0)).matches());
  }
}
