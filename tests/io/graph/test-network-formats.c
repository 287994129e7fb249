#include "cases.h"

#define GEXF(graph, body) "<gexf xmlns='http://gexf.net/1.3'><graph " graph ">" body "</graph></gexf>"
#define GEXF_NODES "<nodes><node id='a'/><node id='b'/></nodes>"
#define GML_NODES "node [ id 0 ] node [ id 1 ] "
#define SIF_NOTE "SIF does not say*to the others."

static const Case cases[] = {
    {"gexf-attributes",
     GEXF("defaultedgetype='directed'",
          "<attributes class='node'><attribute id='0' "
          "title='type'><default>x</default></attribute></attributes>"
          "<attributes class='edge'><attribute id='0' title='flow'/></attributes>"
          "<node id='1' label='Eel'><attvalues><attvalue for='0' value='y'/></attvalues></node><node id='2' "
          "label='Cod'/>"
          "<edge source='1' target='2'><attvalues><attvalue id='0' value='3'/></attvalues></edge>"),
     "1{type=y,label=Eel} 2{type=x,label=Cod} | 1>2{flow=3}", NULL, "label"},
    {"gexf-weights-and-directions",
     GEXF("",
          GEXF_NODES "<edge source='a' target='b'/><edge source='a' target='b' weight='2' type='directed'/>"
                     "<edge source='a' target='b' type='mutual'/>"),
     "a b | a-b{weight=1} a>b{weight=2} a-b{weight=1}", "*read as undirected*"},
    {"gexf-lists",
     GEXF("", "<attributes class='node'><attribute id='t' type='liststring'/></attributes>"
              "<node id='a'><attvalue for='t' value=\"[x, 'y, z', it's]\"/></node>"),
     "a{t=x|y, z|it's} |"},
    {"gexf-nested-and-dynamic",
     GEXF("mode='dynamic'", "<attributes class='node'><attribute id='t'/></attributes>"
                            "<node id='a'><nodes><node id='b'/></nodes><attvalue for='t' value='x'/></node>"),
     "a{t=x} b |", "*changes over time*"},

    {"gml-labels-as-ids",
     "# comment\nCreator \"me\"\ngraph\n[\n directed 1 edge [ source 1 target 0 weight 2.5 ]\n"
     " node [ label \"R&amp;D #1 &#233;\" id 0 graphics [ id 7 ] ] node [ id 1 label \"two\nlines\" ] ]",
     "R&D #1 é{label=R&D #1 é} two\nlines{label=two\nlines} | two\nlines>R&D #1 é{weight=2.5}"},
    {"gml-names-as-ids", "graph [ node [ id 0 name \"Eel\" size NAN ] ]", "Eel{name=Eel} |"},
    {"gml-repeated-labels", "graph [ node [ id 0 label \"x\" ] node [ id 1 label \"x\" ] ]",
     "0{label=x} 1{label=x} |", "*numbers serve as ids*"},
    {"gml-text-ids", "graph [ node [ id \"a\" label \"Eel\" ] ]", "a{label=Eel} |", NULL, "label"},
    {"gml-undirected", "graph [ " GML_NODES "edge [ source 0 target 1 ] ]", "0 1 | 0-1"},
    {"gml-direction-last", "graph [ " GML_NODES "edge [ source 0 target 1 ] directed 1 ]", "0 1 | 0>1"},
    {"gml-lists", "graph [ node [ id 0 tag \"_networkx_list_start\" tag \"x\" tag \"y\" more [ a 1 ] ] ]",
     "0{tag=x|y} |", "*skipped (first “more”*"},
    {"gml-two-graphs", "graph [ node [ id 0 ] ] graph [ node [ id 1 ] ]", "0 |", "*Only the first*"},
    {"gml-cut-short", "graph [\n" GML_NODES, NULL, "*line 2: *cut short*"},
    {"gml-open-quote", "graph [\nnode [ id 0 label \"x ]\n]\n", NULL, "*line 2: *quotation mark*"},
    {"gml-no-value", "graph [\nnode [ id ] ]", NULL, "*line 2: “]” is out of place*"},
    {"gml-two-ids", "graph [ node [ id 0 id 1 ] ]", NULL, "*given twice*"},

    {"pajek-pairs",
     "% comment\n*Network web\n*Vertices 3\n 1 \"Blue \\\"crab\\\"\" 0.1 0.2 box x_fact 2 type \"a b\"\n2 "
     "Sea grass\n"
     "*Arcs\n2 1 2.5 flow 7\n01 3\n*Edges\n1 2 c Blue\n",
     "3 Blue \"crab\"{label=Blue \"crab\",type=a b} Sea grass{label=Sea grass} | Sea grass>Blue "
     "\"crab\"{weight=2.5,flow=7} "
     "Blue \"crab\">3{weight=1} Blue \"crab\"-Sea grass{weight=1,c=Blue}"},
    {"pajek-lists", "*vertices 3\n*arcslist :1 \"eats\"\n1 2 3\n*edgeslist\n2 3",
     "1 2 3 | 1>2{relation=eats} 1>3{relation=eats} 2-3"},
    {"pajek-matrix", "*Vertices 2\n*Matrix\n0 2\n0.5 0\n", "1 2 | 1>2{weight=2} 2>1{weight=0.5}"},
    {"pajek-two-modes", "*Vertices 3 1\n*Matrix\n0 1\n", "1{mode=1} 2{mode=2} 3{mode=2} | 1-3{weight=1}"},
    {"pajek-from-zero", "*Vertices 2\n*Arcs\n0 1\n", "0 1 | 0>1"},
    {"pajek-project",
     "*Partition ECO type\n*Vertices 2\n5\n6\n*Network a\n*Vertices 2\n*Arcs\n2 1\n*Network b\n*Vertices "
     "2\n*Arcs\n1 2\n",
     "1{ECO type=5} 2{ECO type=6} | 2>1", "*Only the first*"},
    {"pajek-stray-vertex", "*Vertices 2\n*Arcs\n1 3\n", NULL, "*line 3: *from 1 to 2*“3”*"},
    {"pajek-half-an-edge", "*Vertices 2\n*Arcs\n1", NULL, "*line 3: *vertex number*"},
    {"pajek-cut-short", "*Vertices 3\n1 a\n", NULL, "*cut short*"},
    {"pajek-short-matrix", "*Vertices 2\n*Matrix\n0 1\n", NULL, "*should hold 4 numbers*"},
    {"pajek-vast-claim", "*Vertices 19000000\n", NULL, "*limit*"},

    {"spaces.sif", "a pp b\nc\n\n\"d e\" pd a\n", "a b c d e | a>b{interaction=pp} d e>a{interaction=pd}",
     SIF_NOTE},
    {"tabs.sif", "lone node\nsea grass\teaten by\tb\tc\t\n",
     "b c lone node sea grass | sea grass>b{interaction=eaten by} sea grass>c{interaction=eaten by}",
     SIF_NOTE},
    {"header.sif", "Source\tInteraction\tTarget\tScore\na\tpp\tb\t3\n", "a b | a>b{interaction=pp}",
     "*header*"},
    {"weights.sif", "a\tpp\tb\t0.5\n", "0.5 a b | a>b{interaction=pp} a>0.5{interaction=pp}",
     "*“0.5” on line 1*"},
    {"accents.sif", "Zo\u00eb pp a\nZoe\u0308 pp a\n",
     "Zoe\u0308 Zo\u00eb a | Zo\u00eb>a{interaction=pp} Zoe\u0308>a{interaction=pp}", "*kept as two nodes*"},
    {"pairs.sif", "a pp b\na b\n", NULL, "*line 2: *two parts*"},

    {"cytoscape.xgmml", "<graph label='x' xmlns='http://www.cs.rpi.edu/XGMML'/>", NULL, "*network is empty*"},
    {"network.json", "{\n \"nodes\": [] }", NULL, "*This is JSON*"},
    {"network.dot", "digraph web { a -> b }", NULL, "*This is Graphviz*"},
};

int main(int argc, char **argv)
{
    return run_cases(argc, argv, cases, G_N_ELEMENTS(cases));
}
