package org.shellfill.report.html;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shellfill.harness.Claim;
import org.shellfill.harness.Verdict;

/** Part of the ledger, arranged so that what the cases of a claim share is said once. */
record Claims(List<Claim> all) {

  record Count(Verdict verdict, int number) {
    boolean any() {
      return number > 0;
    }
  }

  record Heading(String experiment, String source, String statement, String reason) {
    static Heading of(Claim claim) {
      return new Heading(claim.experiment(), claim.source(), claim.statement(), claim.reason());
    }

    String anchor() {
      return Link.anchor(experiment);
    }
  }

  record Row(Claim claim, String note) {}

  record Group(Heading heading, List<Row> rows) {}

  int size() {
    return all.size();
  }

  Claims only(Verdict verdict) {
    return new Claims(all.stream().filter(claim -> claim.verdict() == verdict).toList());
  }

  List<Count> counts() {
    return Stream.of(Verdict.values())
        .map(verdict -> new Count(verdict, only(verdict).size()))
        .toList();
  }

  List<Group> groups() {
    return all.stream()
        .collect(groupingBy(Heading::of, LinkedHashMap::new, toList()))
        .entrySet()
        .stream()
        .map(cases -> new Group(cases.getKey(), rows(cases.getValue())))
        .toList();
  }

  private static List<Row> rows(List<Claim> cases) {
    return IntStream.range(0, cases.size())
        .mapToObj(index -> new Row(cases.get(index), note(cases, index)))
        .toList();
  }

  private static String note(List<Claim> cases, int index) {
    String note = cases.get(index).note();
    boolean repeats = index > 0 && !note.isEmpty() && note.equals(cases.get(index - 1).note());
    return repeats ? "as above" : note;
  }
}
