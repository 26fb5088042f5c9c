package lockstep.model.internal.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lockstep.model.internal.automata.Model;
import lockstep.model.internal.support.InputException;
import lockstep.model.internal.support.LimitException;
import lockstep.model.internal.support.Source;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** However a file is damaged, a reader gives a model or an error that says where. */
class FuzzTest {
  private static final Pattern PIECE = Pattern.compile("\\w+|\\s+|.");
  private static final List<String> ODD =
      List.of(
          "",
          "0",
          "-1",
          "99999999999",
          "\"",
          "<",
          ">",
          "{",
          "}",
          "\\",
          "#",
          "%",
          "1e999",
          "\n",
          ":accepting",
          "__init_");

  private static final String WMOD =
      """
      <Module Name="m"><ConstantAliasList><ConstantAlias Name="N"><ConstantAliasExpression><IntConstant Value="2"/></ConstantAliasExpression></ConstantAlias></ConstantAliasList>
      <EventDeclList><EventDecl Kind="PROPOSITION" Name=":accepting"/><EventDecl Kind="CONTROLLABLE" Name="a"/>
      <EventDecl Kind="UNCONTROLLABLE" Name="e"><RangeList><BinaryExpression Operator=".."><IntConstant Value="1"/><SimpleIdentifier Name="N"/></BinaryExpression></RangeList></EventDecl></EventDeclList>
      <EventAliasList><EventAlias Name="all"><EventListExpression><SimpleIdentifier Name="e"/></EventListExpression></EventAlias></EventAliasList>
      <ComponentList><VariableComponent Name="x"><VariableRange><BinaryExpression Operator=".."><IntConstant Value="0"/><SimpleIdentifier Name="N"/></BinaryExpression></VariableRange>
      <VariableInitial><UnaryExpression Operator="!"><SimpleIdentifier Name="x"/></UnaryExpression></VariableInitial></VariableComponent>
      <ForeachComponent Name="i"><EnumSetExpression><SimpleIdentifier Name="on"/><SimpleIdentifier Name="off"/></EnumSetExpression><ComponentList>
      <SimpleComponent Kind="SPEC"><IndexedIdentifier Name="A"><SimpleIdentifier Name="i"/></IndexedIdentifier><Graph><NodeList>
      <SimpleNode Initial="true" Name="p"><EventList><SimpleIdentifier Name=":accepting"/></EventList><PointGeometry><Point X="1" Y="2"/></PointGeometry></SimpleNode>
      <SimpleNode Name="q"/><GroupNode Name="g"><NodeRef Name="p"/><NodeRef Name="q"/></GroupNode></NodeList>
      <EdgeList><Edge Source="g" Target="p"><LabelBlock><SimpleIdentifier Name="a"/></LabelBlock></Edge><Edge Source="p" Target="q"><LabelBlock><SimpleIdentifier Name="all"/></LabelBlock>
      <GuardActionBlock><Guards><BinaryExpression Operator="!="><SimpleIdentifier Name="x"/><IntConstant Value="1"/></BinaryExpression></Guards>
      <Actions><BinaryExpression Operator="+="><SimpleIdentifier Name="x"/><IntConstant Value="1"/></BinaryExpression></Actions></GuardActionBlock></Edge></EdgeList>
      </Graph></SimpleComponent></ComponentList></ForeachComponent></ComponentList></Module>
      """;
  private static final String DOT =
      """
      strict digraph g { /* c */ {node [shape=doublecircle] a}; "__init_a" -> a; a [label="a\\nclk < 5ms", pos="1,2!"]
      a -> {b "c"} [via="1,2 3,4", label="e;x == 1 && y < N();reset(clk)\\nf, g"]; subgraph s { b:n -> a [label=<h<br/>i>] } }
      """;
  private static final String GEN =
      """
      <GeneratorVector><Generator> "g" % c
      <A> a +C+ "b" 0x1 </A> <S> p#7 <Consecutive> 1 3 </Consecutive> </S> <T> p a 1 2 "b" 3 </T> <I> p </I> <M> 1 </M> </Generator>
      <Generator name="h"><Alphabet><Event name="a"><Controllable/></Event></Alphabet><StateSet><State id="1" name="p"><Initial/></State></StateSet>
      <TransitionRelation><Transition x1="1" event="a" x2="1"/></TransitionRelation></Generator></GeneratorVector>
      """;

  @Property(seed = "1", tries = 1000)
  void damagedText(@ForAll long seed) {
    Map.of("m.wmod", WMOD, "m.dot", DOT, "m.gen", GEN)
        .forEach((name, text) -> readOrRefuse(name, damage(PIECE, text, ODD, seed)));
  }

  /** Damage that leaves the XML well formed gets past the parser. */
  @Property(seed = "1", tries = 1000)
  void damagedModule(@ForAll long seed) {
    List<String> values =
        List.of(
            "\"\"",
            "\"-1\"",
            "\"x\"",
            "\"N\"",
            "\"'\"",
            "\"/\"",
            "\"=\"",
            "\"PROPERTY\"",
            "\"2147483647\"");
    readOrRefuse("m.wmod", damage(Pattern.compile("\"[^\"]*\""), WMOD, values, seed));
    readOrRefuse("m.wmod", damage(Pattern.compile("<[^<>]*/>"), WMOD, List.of(""), seed));
  }

  @Test
  void theSamplesAreSound() {
    Map.of("m.wmod", WMOD, "m.dot", DOT, "m.gen", GEN)
        .forEach(
            (name, text) ->
                assertThat(ModelFiles.read(Source.ofText(name, text)).model().automata())
                    .isNotEmpty());
  }

  /** Replaces a few pieces with other pieces of the text, or with odd ones. */
  private static String damage(Pattern piece, String text, List<String> odd, long seed) {
    var random = new SplittableRandom(seed);
    List<String> pieces =
        piece.matcher(text).results().map(java.util.regex.MatchResult::group).toList();
    return piece
        .matcher(text)
        .replaceAll(
            match -> {
              List<String> pool = random.nextBoolean() ? pieces : odd;
              return Matcher.quoteReplacement(
                  random.nextInt(pieces.size()) < 2
                      ? pool.get(random.nextInt(pool.size()))
                      : match.group());
            });
  }

  private static void readOrRefuse(String name, String text) {
    Model model;
    try {
      model = ModelFiles.read(Source.ofText(name, text)).model();
    } catch (InputException | LimitException e) {
      assertThat(e).as(text).hasMessageMatching("(?s)" + Pattern.quote(name) + ":\\d+.*: .+");
      return;
    }
    assertThat(Essence.after("lks", model)).as(text).isEqualTo(model);
  }
}
