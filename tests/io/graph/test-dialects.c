/* JSON, XGMML, and the ways in which programs bend the other formats. */
#include "cases.h"

static const Case cases[] = {
    {"ids.json",
     "{\"directed\":true,\"nodes\":[{\"id\":\"b\",\"k\":[\"x\",1]},{\"id\":\"a\",\"k\":NaN}],\"links\":[{"
     "\"source\":\"a\",\"target\":\"b\",\"weight\":0.5}]}",
     "a b{k=x|1} | a>b{weight=0.5}"},
    {"numbers.json",
     "{\"directed\":true,\"nodes\":[{\"id\":1},{\"id\":0}],\"edges\":[{\"source\":0,\"target\":1}]}",
     "0 1 | 0>1"},
    {"long-ids.json",
     "{\"directed\":true,\"nodes\":[{\"id\":720575940621039145},{\"id\":98765432109876543210}],\"edges\":[{"
     "\"source\":720575940621039145,\"target\":98765432109876543210}]}",
     "720575940621039145 98765432109876543210 | 720575940621039145>98765432109876543210"},
    {"positions.json",
     "{\"nodes\":[{\"name\":\"b\"},{\"name\":\"a\"}],\"links\":[{\"source\":0,\"target\":1}]}",
     "a{name=a} b{name=b} | b>a", "*from source to target*"},
    {"numbers-as-names.json",
     "{\"directed\":true,\"nodes\":[{\"name\":\"1\"},{\"name\":\"0\"}],\"links\":[{\"source\":0,\"target\":1}"
     "]}",
     "0{name=0} 1{name=1} | 1>0"},
    {"positions-with-ids.json",
     "{\"directed\":true,\"nodes\":[{\"id\":\"b\"},{\"id\":\"a\"}],\"links\":[{\"source\":0,\"target\":1}]}",
     "a b | b>a"},
    {"ids-or-positions.json",
     "{\"directed\":true,\"nodes\":[{\"id\":1},{\"id\":2}],\"links\":[{\"source\":0,\"target\":1}]}",
     "1 2 | 1>2", "*fit better as positions*"},
    {"networkx-1.9.json",
     "{\"directed\":true,\"graph\":[],\"nodes\":[{\"id\":1},{\"id\":0}],\"links\":[{\"source\":0,\"target\":"
     "1}]}",
     "0 1 | 1>0"},
    {"networkx-1.11.json",
     "{\"directed\":true,\"multigraph\":false,\"nodes\":[{\"id\":1},{\"id\":0}],\"links\":[{\"source\":0,"
     "\"target\":1},{\"source\":1,\"target\":1}]}",
     "0 1 | 1>0 0>0", "*fit better as positions*"},
    {"from-one.json",
     "{\"nodes\":[{\"name\":\"a\"},{\"name\":\"b\"}],\"links\":[{\"source\":1,\"target\":2}]}", NULL,
     "*neither the ids*counted from 0*"},
    {"sorted-by-r.json",
     "{\"directed\":true,\"graph\":[],\"nodes\":[{\"id\":1},{\"id\":0}],\"links\":[{\"source\":1,\"target\":"
     "0},{\"source\":0,\"target\":0}]}",
     "0 1 | 1>0 0>0"},
    {"sorted-by-id.json",
     "{\"directed\":true,\"multigraph\":false,\"nodes\":[{\"id\":1},{\"id\":0}],\"edges\":[{\"source\":0,"
     "\"target\":1},{\"source\":1,\"target\":1}]}",
     "0 1 | 0>1 1>1"},
    {"own-id.json",
     "{\"directed\":true,\"nodes\":[{\"k\":\"a\",\"gene\":\"b\"},{\"k\":\"a\",\"gene\":\"a\"}],\"links\":[{"
     "\"src\":\"b\",\"dst\":\"a\"}]}",
     "a{k=a} b{k=a} | b>a"},
    {"own-number.json",
     "{\"directed\":true,\"nodes\":[{\"node_id\":1},{\"node_id\":2},{\"node_id\":3}],\"links\":[{\"source\":"
     "1,\"target\":2}]}",
     "1 2 3 | 1>2"},
    {"rank.json",
     "{\"directed\":true,\"nodes\":[{\"rank\":1},{\"rank\":0}],\"links\":[{\"source\":0,\"target\":1}]}",
     "0{rank=1} 1{rank=0} | 0>1"},
    {"bare.json",
     "{\"graph\":{\"directed\":false},\"nodes\":[\"b\",\"a\",3],\"edges\":[[\"a\",\"b\"],[\"b\",3,0.5],[3,"
     "\"a\",{\"k\":\"x\"}]]}",
     "3 a b | a-b b-3{weight=0.5} 3-a{k=x}"},
    {"bare-positions.json", "{\"directed\":true,\"nodes\":[\"b\",\"a\"],\"links\":[[0,1]]}", "a b | b>a"},
    {"bare-map.json", "{\"directed\":true,\"nodes\":{\"a\":1,\"b\":2},\"links\":[[\"a\",\"b\"]]}",
     "a b | a>b"},
    {"triples.json", "{\"edges\":[[\"a\",\"eats\",\"b\"]]}", NULL, "*This is JSON*Expected are*"},
    {"columns.json", "{\"links\":{\"source\":[0,1],\"target\":[1,2]}}", NULL, "*This is JSON*Expected are*"},
    {"synapses.json", "[{\"pre\":\"a\",\"post\":\"b\",\"n\":2}]", "a b | a>b{n=2}",
     "*from source to target*"},
    {"no-id.json", "{\"nodes\":[{\"id\":\"a\"},{\"k\":1}],\"links\":[]}", NULL,
     "*Number 2 in the list of nodes has no “id”*"},
    {"no-end.json", "{\"links\":[{\"source\":\"a\",\"target\":\"b\"},{\"source\":\"a\",\"target\":null}]}",
     NULL, "*Number 2 in the list of edges*"},
    {"quoted-positions.json",
     "{\"directed\":true,\"nodes\":[{\"name\":\"b\"},{\"name\":\"a\"}],\"links\":[{\"source\":\"0\","
     "\"target\":\"1\"}]}",
     "a{name=a} b{name=b} | b>a"},
    {"quoted-names.json",
     "{\"directed\":true,\"nodes\":[{\"name\":\"1\"},{\"name\":\"0\"}],\"links\":[{\"source\":\"0\","
     "\"target\":\"1\"}]}",
     "0 1 | 0>1"},
    {"commented.json", "// a web\n{\"nodes\":[],\n\"links\":[]}", NULL, "*line 1: *not valid JSON*"},
    {"script.json", "var graph = {\"nodes\":[],\n\"links\":[]};", NULL, "*line 1: *not valid JSON*"},
    {"names.json",
     "{\"directed\":true,\"nodes\":[{\"name\":\"a\"}],\"links\":[{\"Source\":\"a\",\"Target\":\"b\"}]}",
     "a b | a>b", "*does not declare*"},
    {"simulated.json",
     "{\"directed\":true,\"nodes\":[{\"id\":\"a\"},{\"id\":\"b\"}],\"links\":[{\"source\":{\"id\":\"b\","
     "\"index\":1},\"target\":{\"id\":\"a\"}}]}",
     "a b | b>a"},
    {"wrapped.json",
     "{\"graph\":{\"directed\":true,\"nodes\":{\"a\":{\"metadata\":{\"k\":true},\"at\":{\"x\":1}}},\"edges\":"
     "[]}}",
     "a{k=true} |", "*skipped, such as “at”*"},
    {"repeated.json", "{\"nodes\":[{\"id\":\"a\",\"k\":1},{\"id\":\"a\",\"k\":2}],\"links\":[]}", "a{k=2} |",
     "*is repeated*“1” is replaced*"},
    {"grouped.cyjs",
     "{\"data\":{},\"elements\":{\"nodes\":[{\"data\":{\"id\":\"7\",\"SUID\":7,\"name\":\"b\"}},{\"data\":{"
     "\"id\":\"8\",\"name\":\"a\"}}],\"edges\":[{\"data\":{\"id\":\"9\",\"source\":\"7\",\"target\":\"8\"}}]}"
     "}",
     "a{name=a} b{SUID=7,name=b} | b>a", "*from source to target*"},
    {"flat.cyjs",
     "[{\"data\":{\"source\":\"a\",\"target\":\"b\"}},{\"data\":{\"id\":\"a\",\"source\":\"lab\"}},{"
     "\"group\":\"nodes\",\"data\":{\"id\":\"b\"},\"classes\":\"x\"}]",
     "a{source=lab} b{classes=x} | a>b", "*from source to target*"},
    {"aliases.cx2",
     "[{\"CXVersion\":\"2.0\"},{\"attributeDeclarations\":[{\"nodes\":{\"name\":{\"a\":\"n\"},\"t\":{\"v\":"
     "\"gene\"}},\"edges\":{\"weight\":{\"a\":\"w\",\"v\":2}}}]},{\"nodes\":[{\"id\":0,\"v\":{\"n\":\"b\"}}]}"
     ",{\"edges\":[{\"id\":0,\"s\":0,\"t\":1},{\"id\":1,\"s\":1,\"t\":0,\"v\":{\"w\":3}}]},{\"nodes\":[{"
     "\"id\":1,\"v\":{\"n\":\"a\",\"t\":\"drug\"}}]}]",
     "a{t=drug,name=a} b{t=gene,name=b} | b>a{weight=2} a>b{weight=3}", "*from source to target*"},
    {"direction.cx2",
     "[{\"CXVersion\":\"2.0\"},{\"attributeDeclarations\":[{\"edges\":{\"directed\":{\"a\":\"d\",\"v\":false}"
     "}}]},{\"nodes\":[{\"id\":0},{\"id\":1}]},{\"edges\":[{\"s\":0,\"t\":1},{\"s\":1,\"t\":0,\"v\":{\"d\":"
     "true}}]}]",
     "0 1 | 0-1{directed=false} 1>0{directed=true}"},
    {"failed.cx2", "[{\"CXVersion\":\"2.0\"},{\"nodes\":[{\"id\":0}]},{\"status\":[{\"success\":false}]}]",
     NULL, "*writing it failed*"},
    {"old.cx", "[{\"numberVerification\":[]}]", NULL, "*first version of CX*"},
    {"records.json", "[{\"id\":\"a\",\"mass\":1}]", NULL, "*This is JSON*Expected are*"},
    {"pairs.json", "[[1,2],[2,3]]", NULL, "*This is JSON*Expected are*"},
    {"cut.json", "{\"nodes\":[\n{\"id\":", NULL, "*line 2: *cut short*"},
    {"comma.json", "{\"nodes\":[\n1,]}", NULL, "*line 2: *not valid JSON*"},
    {"values.xgmml",
     "<graph directed='1' xmlns='http://www.cs.rpi.edu/XGMML' xmlns:cy='c' xmlns:xlink='x'><att name='g' "
     "value='1'/><node id='1' label='b'><att name='k' type='list'><att value='x'/><att value='y'/></att><att "
     "name='h' value='1' cy:hidden='1'/><graphics><att name='size' value='3'/></graphics></node><node id='2' "
     "label='a'/><edge source='1' target='2'><att name='weight' value='2'/></edge><edge source='2' "
     "target='1' cy:directed='0'/></graph>",
     "a{label=a} b{label=b,k=x|y} | b>a{weight=2} a-b"},
    {"own-label.xgmml",
     "<graph xmlns='http://www.cs.rpi.edu/XGMML'><node id='1' label='a'><att name='name' value='a'/><att "
     "name='label' value='fish'/><att name='__x' value='1'/></node><edge source='1' target='1' "
     "weight='0'><att name='weight' value='2'/></edge></graph>",
     "a{label=fish,name=a} | a>a{weight=2}", "*from source to target*", "label"},
    {"groups.xgmml",
     "<graph directed='1' xmlns='http://www.cs.rpi.edu/XGMML' xmlns:cy='c' xmlns:xlink='x'><node "
     "id='a'/><node id='g'><att><graph><node xlink:href='#a'/><node id='b'/><edge label='e' source='a' "
     "target='b'/></graph></att></node><edge label='e' source='a' target='b'/><edge label='g (meta-pp) a' "
     "source='g' target='a'/></graph>",
     "a b g | a>b{label=e}", "*group is a node too*"},
    {"meta.xgmml",
     "<graph directed='1' xmlns='http://www.cs.rpi.edu/XGMML' xmlns:cy='c' xmlns:xlink='x'><node "
     "id='a'/><edge source='a' target='a'><att name='__isMetaEdge' value='1' cy:hidden='1'/></edge></graph>",
     "a | a>a", "*collapsed group*"},
    {"old-lists.gexf",
     "<gexf version='1.2'><graph><attributes class='node'><attribute id='t' "
     "type='liststring'/></attributes><node id='a'><attvalue for='t' value='w;x, "
     "y|z'/></node></graph></gexf>",
     "a{t=w|x|y|z} |"},
    {"new-lists.gexf",
     "<gexf version='1.3'><graph><attributes class='node'><attribute id='t' "
     "type='liststring'/></attributes><node id='a'><attvalue for='t' value='w;x, "
     "y|z'/></node></graph></gexf>",
     "a{t=w;x, y|z} |"},
    {"own-directed.gml",
     "graph [ directed 1 node [ id 0 ] edge [ source 0 target 0 directed \"N\" ] edge [ source 0 target 0 "
     "directed 0 ] ]",
     "0 | 0>0{directed=N} 0-0"},
    {"described.net", "*Description \"x\"\n*Network a\n*Author b\nand c\n*Vertices 2\n*Arcs\n1 2\n",
     "1 2 | 1>2"},
    {"titled.net", "*Title x\n*Date 1999\n*Description\n2 people\n*Vertices 2\n*Arcs\n1 2\n", "1 2 | 1>2"},
    {"same-names.paj",
     "*Vertices 2\n1 \"a\"\n2 \"b\"\n*Edges\n*Partition label\n*Vertices 2\n1\n999999998\n*Vector "
     "label\n*Vertices 2\n3\n3\n",
     "a{label=a,label (1)=1,label (2)=3} b{label=b,label (2)=3} |"},
    {"misspelt.net", "*Vertices 2\n*Arcs\n1 2\n*Egdes\n2 1\n", "1 2 | 1>2", "*no section “?egdes”*line 5*"},
    {"colour-first.net",
     "*Vertices 2\n1 \"a\" ic Red 0.6 0.5 circle\n2 \"b\" 0.1 0.2 box ic Blue house Stark\n",
     "a{label=a,ic=Red} b{label=b,ic=Blue,house=Stark} |"},
    {"commented.dot", "/* a\nb */\n// c\n# d\nstrict digraph \"a b\" /* e */ { a -> b }", NULL,
     "*This is Graphviz*"},
};

int main(int argc, char **argv)
{
    return run_cases(argc, argv, cases, G_N_ELEMENTS(cases));
}
