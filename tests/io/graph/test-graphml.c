#include "cases.h"

#define FILE_WITH(keys, body) "<graphml>" keys "<graph edgedefault='directed'>\n" body "</graph></graphml>"
#define GRAPH(body) FILE_WITH("", body)
#define KEY(id, scope, name, type)                                                                           \
    "<key id='" id "' for='" scope "' attr.name='" name "' attr.type='" type "'/>"
#define TYPE_KEY KEY("t", "node", "type", "string")
#define NODE(id, key, value) "<node id='" id "'><data key='" key "'>" value "</data></node>"
#define EDGE(key, value) "<edge source='a' target='b'><data key='" key "'>" value "</data></edge>"
#define A_AND_B "<node id='a'/><node id='b'/>"
#define A_TO_B "<edge source='a' target='b'/>"

static const Case cases[] = {
    /* Keys */
    {"undeclared-key", GRAPH(NODE("a", "type", "x")), "a{type=x} |", "*“type” is used but not declared*"},
    {"nameless-key", FILE_WITH("<key id='type' for='node'/>", NODE("a", "type", "x")), "a{type=x} |"},
    {"key-without-id", FILE_WITH("<key attr.name='type'/>", NODE("a", "type", "x")), "a{type=x} |"},
    {"padded-key", FILE_WITH(KEY(" t ", "node", " type ", "string"), NODE("a", " t ", " x\n")),
     "a{type=x} |"},
    {"repeated-key", FILE_WITH(TYPE_KEY TYPE_KEY, NODE("a", "t", "x")), "a{type=x} |"},
    {"key-with-two-names", FILE_WITH(TYPE_KEY KEY("t", "node", "other", "string"), NODE("a", "t", "x")),
     "a{other=x} |", "*“t” is declared again*"},
    {"one-id-for-nodes-and-edges",
     FILE_WITH(TYPE_KEY KEY("t", "edge", "flow", "int") KEY("t", "graph", "title", "string"),
               "<data key='t'>web</data>" NODE("a", "t", "x") "<node id='b'/>" EDGE("t", "2")),
     "a{type=x} b | a>b{flow=2}"},
    {"key-for-the-wrong-kind", FILE_WITH(KEY("w", "node", "weight", "int"), A_AND_B EDGE("w", "2")),
     "a b | a>b{weight=2}"},
    {"key-inside-graph", GRAPH(TYPE_KEY NODE("a", "t", "x")), "a{type=x} |"},
    {"key-after-its-data", GRAPH(NODE("a", "t", "x") TYPE_KEY NODE("b", "t", "y")), "a{type=x} b{type=y} |"},
    {"one-name-under-two-keys",
     FILE_WITH(TYPE_KEY KEY("n", "node", "type", "long"), NODE("a", "t", "x") NODE("b", "n", "3")),
     "a{type=x} b{type=3} |"},
    {"defaults",
     FILE_WITH(
         "<key id='t' for='node'><default>x</default></key><key id='w' for='edge'><default>1</default></key>"
         "<key id='both' for='all'><default>y</default></key><key id='g' "
         "for='graph'><default>z</default></key>",
         "<node id='a'/>" NODE("b", "t", "") A_TO_B EDGE("w", "2")),
     "a{t=x,both=y} b{both=y} | a>b{w=1,both=y} a>b{w=2,both=y}"},

    /* Values */
    {"missing-values", FILE_WITH(TYPE_KEY, NODE("NA", "t", "NA") NODE("NaN", "t", "NaN") NODE("a", "t", " ")),
     "NA NaN a |"},
    {"whole-numbers", FILE_WITH(TYPE_KEY, NODE("a", "t", "1.0") NODE("b", "t", "1")),
     "a{type=1} b{type=1} |"},
    {"booleans",
     FILE_WITH(KEY("t", "node", "t", "boolean"),
               NODE("a", "t", "True") NODE("b", "t", "1") NODE("c", "t", "0")),
     "a{t=True} b{t=True} c{t=0} |"},
    {"reals",
     FILE_WITH(KEY("w", "all", "w", "double"), NODE("a", "w", "-nan") "<node id='b'/>" EDGE("w", "0x1.8p+1")),
     "a b | a>b{w=3}"},
    {"text-in-pieces", FILE_WITH(TYPE_KEY, NODE("a", "t", "x<!-- & -->&lt;<![CDATA[&amp; <]]><b>y</b>")),
     "a{type=x<&amp; <y} |"},
    {"values-in-the-tag",
     GRAPH("<node id='a' type='x'/><node id='b'/><edge source='a' target='b' weight='2'/>"),
     "a{type=x} b | a>b{weight=2}"},
    {"contradiction", FILE_WITH(TYPE_KEY, NODE("a", "t", "x") "\n" NODE("a", "t", "y") NODE("a", "t", "")),
     "a{type=y} |", "*2 node ids are repeated*“x”*line 3*"},

    /* Names */
    {"name", FILE_WITH(KEY("k", "node", "name", "string"), NODE("n0", "k", "Eel")), "n0{name=Eel} |", NULL,
     "name"},
    {"label-that-is-a-category",
     FILE_WITH(KEY("k", "node", "label", "string"),
               NODE("1", "k", "x") NODE("2", "k", "x") NODE("3", "k", "x")),
     "1{label=x} 2{label=x} 3{label=x} |"},
    {"name-that-is-a-number",
     FILE_WITH("<key id='name'/><key id='cell_name'/>",
               "<node id='n0'><data key='name'>1</data><data key='cell_name'>ADAL</data></node>"),
     "n0{name=1,cell_name=ADAL} |", NULL, "cell_name"},
    {"yed-label",
     FILE_WITH("<key id='g' for='node' yfiles.type='nodegraphics'/>",
               NODE("n0", "g",
                    "<y:ShapeNode><y:NodeLabel/><y:NodeLabel>Eel<y:Model>no</y:Model>\n</y:NodeLabel>"
                    "<y:NodeLabel>second</y:NodeLabel></y:ShapeNode>")),
     "n0{label=Eel} |", NULL, "label"},
    {"yfiles-label",
     FILE_WITH("<key id='g' attr.name='NodeLabels' y:attr.uri='u'/>",
               NODE("n0", "g", "<y:Label Text='Eel'/>")
                   NODE("n1", "g", "<y:Label><y:Label.Text>Cod</y:Label.Text></y:Label>")),
     "n0{label=Eel} n1{label=Cod} |", NULL, "label"},

    /* Structure */
    {"prefixed-old-namespace",
     "<g:graphml xmlns:g='http://graphml.graphdrawing.org/xmlns/graphml '><g:graph edgedefault='directed'>"
     "<g:node x:id='other' id='a'/></g:graph></g:graphml>",
     "a |"},
    {"doctype", "<!DOCTYPE graphml SYSTEM 'absent.dtd'>" GRAPH(A_AND_B), "a b |"},
    {"parallel-edges",
     GRAPH(A_AND_B "<edge id='e' source='a' target='b'/><edge id='e' source='a' target='b'/>"),
     "a b | a>b a>b"},
    {"mixed-direction", GRAPH(A_AND_B A_TO_B "<edge source='a' target='b' directed='False'/>"),
     "a b | a>b a-b"},
    {"no-direction", "<graphml><graph>" A_AND_B A_TO_B "</graph></graphml>", "a b | a-b",
     "*read as undirected*"},
    {"edges-first", GRAPH(A_TO_B A_AND_B), "a b | a>b"},
    {"undeclared-node", GRAPH("<node id='a'/>" A_TO_B), "a b | a>b", "*does not declare: “b”*"},
    {"nested",
     FILE_WITH(TYPE_KEY,
               "<node id='a'><graph edgedefault='undirected'><data key='t'>no</data><node id='b'/>" A_TO_B
               "</graph><data key='t'>x</data></node>" A_TO_B),
     "a{type=x} b{parent group=a} | a-b a>b", "1 nested graph*"},
    {"several-graphs", GRAPH(A_AND_B A_TO_B "</graph><graph id='second' edgedefault='undirected'>" A_TO_B),
     "a b | a>b{graph=1} a-b{graph=second}", "*several graphs*"},
    {"ports",
     FILE_WITH(TYPE_KEY, "<node id='a'><port name='p'><data key='t'>no</data></port></node><node id='b'/>"
                         "<edge source='a' target='b' sourceport='p'/>"),
     "a b | a>b"},
    {"hyperedge", GRAPH(A_AND_B "<hyperedge><endpoint node='a'/></hyperedge>"), "a b |",
     "1 hyperedge*line 2*"},
    {"unknown-element", GRAPH(A_AND_B "<Edge source='a' target='b'/>"), "a b |", "*first <Edge>, line 2*"},
    {"locator", GRAPH("<node id='a'><locator href='other.graphml'/></node>"), "a |", "*outside the file*"},

    /* Encodings and repairs */
    {"latin-1", "<?xml version='1.0' encoding='ISO-8859-1'?>" GRAPH("<node id='\xe9'/>"), "é |"},
    {"latin-2", "<?xml version='1.0' encoding='iso-8859-2'?>" GRAPH("<node id='\xb3'/>"), "ł |"},
    {"false-declaration", "\n <?xml version='1.1' encoding='utf-16'?>" GRAPH("<node id='é'/>"), "é |"},
    {"references", GRAPH("<node id='&amp;#38;&lt;&#xe9;&eacute;&#55357;&#56832;'/>"), "&#38;<éé😀 |"},
    {"bare-signs", FILE_WITH(TYPE_KEY, NODE("R&D", "t", "p < 1 &c;")), "R&D{type=p < 1 &c;} |",
     "3 bare*line 2*"},
    {"control-characters", GRAPH("<node id='a\x01'/><node id='a&#2;'/>"), "a␁ a␂ |", "2 control characters*"},

    /* Refusals */
    {"cut-in-a-tag", "<graphml><graph>\n<node id='a'/>\n<node i", NULL, "*cut-in-a-tag, line 3: *cut short*"},
    {"cut-between-tags", "<graphml><graph>\r<node id='a'/>\r", NULL, "*line 3: *cut short*"},
    {"cut-in-an-end-tag", "<graphml><graph><node id='a'/></gra", NULL, "*cut short*"},
    {"unclosed-node", GRAPH("<node id='a'>\n"), NULL, "*line 3: *not well formed*mismatch*"},
    {"two-documents", GRAPH(A_AND_B) GRAPH(A_AND_B), NULL, "*More text follows*"},
    {"node-without-id", GRAPH("<node/>"), NULL, "*line 2: A node has no id*"},
    {"edge-without-target", GRAPH("<edge source='a'/>"), NULL, "*line 2: An edge has no target*"},
    {"data-without-key", GRAPH("<node id='a'><data>x</data></node>"), NULL, "*line 2: *which attribute*"},
    {"odd-direction", GRAPH("<edge source='a' target='b' directed='both'/>"), NULL, "*“both”*"},
    {"no-nodes", GRAPH(""), NULL, "*no nodes*"},
    {"entity", "<!DOCTYPE graphml [<!ENTITY e 'x'>]>" GRAPH("<node id='&e;'/>"), NULL, "*never expanded*"},
    {"other-xml.graphml", "<?xml version='1.0'?><svg width='1'/>", NULL,
     "*This is XML, and neither GraphML*"},
    {"server-message.graphml", "404: Not Found", NULL, "*does not start as XML*"},
};

int main(int argc, char **argv)
{
    return run_cases(argc, argv, cases, G_N_ELEMENTS(cases));
}
