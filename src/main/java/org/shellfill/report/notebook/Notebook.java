package org.shellfill.report.notebook;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.Base64;
import java.util.regex.Pattern;
import java.util.zip.CRC32;

/** A notebook in nbformat 4.5, with a checksum that shows whether anyone has changed it. */
final class Notebook {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String CHECKSUM = "shellfill_checksum";
  private static final Pattern AFTER_LINE = Pattern.compile("(?<=\n)");

  private final ArrayNode cells = JSON.createArrayNode();

  void markdown(String text) {
    cell("markdown", text);
  }

  void code(String python) {
    codeCell(python);
  }

  /** Code with the image that it shows: hosts render an output more surely than an attachment. */
  void codeShowing(String python, byte[] png, String description) {
    ObjectNode output = codeCell(python).addObject().put("output_type", "display_data");
    output.putObject("metadata");
    output
        .putObject("data")
        .put("image/png", Base64.getEncoder().encodeToString(png))
        .put("text/plain", description);
  }

  byte[] toBytes() throws IOException {
    ObjectNode root = JSON.createObjectNode();
    root.set("cells", cells);
    ObjectNode metadata = root.putObject("metadata");
    metadata
        .putObject("kernelspec")
        .put("display_name", "Python 3")
        .put("language", "python")
        .put("name", "python3");
    metadata.putObject("language_info").put("name", "python");
    root.put("nbformat", 4).put("nbformat_minor", 5);
    metadata.put(CHECKSUM, checksum(root));
    var indenter = new DefaultIndenter(" ", "\n");
    var layout =
        new DefaultPrettyPrinter().withObjectIndenter(indenter).withArrayIndenter(indenter);
    return (JSON.writer(layout).writeValueAsString(root) + "\n").getBytes(UTF_8);
  }

  /** Whether this is a notebook of ours, as it was exported. */
  static boolean isUntouched(byte[] file) throws IOException {
    try {
      if (JSON.readTree(file) instanceof ObjectNode root
          && root.get("metadata") instanceof ObjectNode metadata
          && metadata.has(CHECKSUM)) {
        String recorded = metadata.remove(CHECKSUM).asText();
        return recorded.equals(checksum(root));
      }
      return false;
    } catch (JacksonException e) {
      return false;
    }
  }

  private static String checksum(ObjectNode root) {
    CRC32 sum = new CRC32();
    sum.update(root.toString().getBytes(UTF_8));
    return Long.toHexString(sum.getValue());
  }

  private ArrayNode codeCell(String python) {
    return cell("code", python).putNull("execution_count").putArray("outputs");
  }

  private ObjectNode cell(String type, String source) {
    ObjectNode cell = cells.addObject().put("cell_type", type).put("id", "cell-" + cells.size());
    cell.putObject("metadata");
    ArrayNode lines = cell.putArray("source");
    AFTER_LINE.splitAsStream(source.strip()).forEach(lines::add);
    return cell;
  }
}
