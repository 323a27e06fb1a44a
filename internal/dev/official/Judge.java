import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.transform.Source;
import javax.xml.transform.sax.SAXSource;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XPathSelector;
import net.sf.saxon.s9api.XdmDestination;
import net.sf.saxon.s9api.XdmItem;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XsltExecutable;
import net.sf.saxon.s9api.XsltTransformer;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;

/**
 * Applies the UBL schema and OpenPeppol's stylesheets to documents, for judge.go.
 *
 * <p>Arguments: the schemas' folder, the stylesheets' folder, and the start of a self-billing
 * CustomizationID. Input: each document as a 32-bit length and its bytes. Output: for each
 * document, lines of "KIND TEXT" and then an empty line. KIND is schema, crash, error or warning.
 */
public final class Judge {
  private final PrintStream out = new PrintStream(System.out, false, StandardCharsets.UTF_8);
  private final SAXParserFactory parsers = SAXParserFactory.newDefaultNSInstance();
  private final Processor saxon = new Processor(false);
  private final Schema schema;
  private final Profile billing;
  private final Profile selfBilling;
  private final String selfBillingPrefix;
  private final XPathSelector customization;
  private final XPathSelector failedAssertions;

  public static void main(String[] args) {
    try {
      new Judge(Path.of(args[0]), Path.of(args[1]), args[2]).serve();
    } catch (Exception problem) {
      System.err.println(problem);
      System.exit(2);
    }
  }

  private Judge(Path schemas, Path stylesheets, String selfBillingPrefix) throws Exception {
    SchemaFactory factory = SchemaFactory.newDefaultInstance();
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "file"); // UBL's files import each other
    schema = factory.newSchema(new Source[] {
      new StreamSource(schemas.resolve("maindoc/UBL-Invoice-2.1.xsd").toFile()),
      new StreamSource(schemas.resolve("maindoc/UBL-CreditNote-2.1.xsd").toFile()),
    });
    boolean byProfile = Files.isDirectory(stylesheets.resolve("billing"));
    billing = new Profile(byProfile ? stylesheets.resolve("billing") : stylesheets);
    selfBilling = byProfile ? new Profile(stylesheets.resolve("selfbilling")) : billing;
    this.selfBillingPrefix = selfBillingPrefix;
    customization = saxon.newXPathCompiler().compile("normalize-space(/*/*:CustomizationID)").load();
    failedAssertions = saxon.newXPathCompiler().compile("//*:failed-assert").load();
  }

  private void serve() throws Exception {
    DataInputStream in = new DataInputStream(new BufferedInputStream(System.in));
    while (true) {
      int length;
      try {
        length = in.readInt();
      } catch (EOFException done) {
        return;
      }
      byte[] document = in.readNBytes(length);
      if (checkSchema(document)) {
        checkRules(document);
      }
      out.print('\n');
      out.flush();
    }
  }

  private boolean checkSchema(byte[] document) throws ParserConfigurationException, SAXException {
    Validator validator = schema.newValidator();
    validator.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    validator.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
    try {
      validator.validate(sealed(document));
      return true;
    } catch (SAXException problem) {
      say("schema", problem.getMessage());
    } catch (IOException problem) {
      say("schema", "cannot decode the document: " + problem);
    }
    return false;
  }

  private void checkRules(byte[] document) throws Exception {
    XdmNode tree;
    try {
      tree = saxon.newDocumentBuilder().build(sealed(document));
    } catch (SaxonApiException problem) {
      say("crash", problem.getMessage());
      return;
    }
    customization.setContextItem(tree);
    boolean selfBilled = customization.evaluateSingle().getStringValue().startsWith(selfBillingPrefix);
    for (XsltExecutable layer : (selfBilled ? selfBilling : billing).layers()) {
      try {
        failedAssertions.setContextItem(report(layer, tree));
      } catch (SaxonApiException problem) {
        say("crash", problem.getMessage());
        return;
      }
      for (XdmItem item : failedAssertions) {
        XdmNode assertion = (XdmNode) item;
        boolean warns = "warning".equals(assertion.getAttributeValue(new QName("flag")));
        say(warns ? "warning" : "error", assertion.getAttributeValue(new QName("id")));
      }
    }
  }

  private static XdmNode report(XsltExecutable layer, XdmNode tree) throws SaxonApiException {
    XdmDestination svrl = new XdmDestination();
    XsltTransformer transformer = layer.load();
    transformer.setInitialContextNode(tree);
    transformer.setDestination(svrl);
    transformer.transform();
    return svrl.getXdmNode();
  }

  /** A source whose parser reads these bytes and nothing that they refer to. */
  private SAXSource sealed(byte[] xml) throws ParserConfigurationException, SAXException {
    XMLReader reader = parsers.newSAXParser().getXMLReader();
    reader.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
    reader.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, ""); // covers external entities too
    // Left on, this would accept names such as "utf8", which the JDK's schema validator itself refuses.
    reader.setFeature("http://apache.org/xml/features/allow-java-encodings", false);
    return new SAXSource(reader, new InputSource(new ByteArrayInputStream(xml)));
  }

  private void say(String kind, String text) {
    out.print(kind + " " + String.valueOf(text).replace('\n', ' ').replace('\r', ' ') + "\n");
  }

  /** The stylesheets of billing or of self-billing. They are slow to compile, so that waits for their first use. */
  private final class Profile {
    private final Path folder;
    private final List<XsltExecutable> layers = new ArrayList<>();

    Profile(Path folder) {
      this.folder = folder;
    }

    List<XsltExecutable> layers() throws Exception {
      if (layers.isEmpty()) {
        for (Path file : files()) {
          SAXSource source = sealed(Files.readAllBytes(file));
          source.setSystemId(file.toUri().toString());
          layers.add(saxon.newXsltCompiler().compile(source));
        }
      }
      return layers;
    }

    private List<Path> files() throws IOException {
      try (Stream<Path> all = Files.list(folder)) {
        List<Path> files = all.filter(file -> file.toString().endsWith(".xslt")).sorted().toList();
        if (files.isEmpty()) {
          throw new IOException("no .xslt stylesheet in " + folder);
        }
        return files;
      }
    }
  }
}
