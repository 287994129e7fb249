"""The layouts of databases, and what a table says of itself in its labels and its other columns."""
import re
import shlex

import networkx
import pytest

from support.programs import ROOT, read_table

FAULTS = ROOT / "tests/faults"


def tabs(text):
    return text.replace("~", "\t")


def warnings(said):
    return [line for line in said.splitlines() if line.startswith("warning")]


def mitab(source, target, score="-", negative="false"):
    cells = [source, target, *"-" * 40]
    cells[6], cells[14], cells[35] = 'psi-mi:"MI:0018"(two hybrid)', score, negative
    return "\t".join(cells) + "\n"


@pytest.fixture
def read(cli, tmp_path):
    """The network in a table as the program writes it back, with its summary and what it said."""
    def run(text, *options):
        (tmp_path / "table.txt").write_text(tabs(text))
        info = cli.json("info", "table.txt", *options)
        info["said"] = cli("info", "table.txt", *options).stderr
        info["attributes"] = {a["name"]: (a["distinct"], a["missing"]) for a in info["attributes"]}
        return info
    return run


@pytest.fixture
def written(cli, tmp_path):
    """The graph that the program makes of the table that was read last."""
    def run(ids, *options):
        (tmp_path / "own.csv").write_text("id,own\n" + "".join(f"{i},is {i}\n" for i in ids))
        cli("clusters", "table.txt", "--nodes", "own.csv", "--labels", "own", *options, "-o", "out.graphml")
        return networkx.read_graphml(tmp_path / "out.graphml")
    return run


BIOGRID = ("#BioGRID Interaction ID~Entrez Gene Interactor A~Entrez Gene Interactor B~Official Symbol Interactor A~"
           "Official Symbol Interactor B~Organism ID Interactor A~Organism ID Interactor B\n")

# Each holds the edges from A to B and from B to C.
SOURCES = {
    "GloBI": (True,
              "sourceTaxonId~sourceTaxonName~sourceId~interactionTypeName~targetTaxonId~targetTaxonName~targetId\n"
              "E:1~A~~interactsWith~E:2~B~\nE:2~B~~interactsWith~E:3~C~\n"),
    "GloBI's API": (True, "source_taxon_external_id,source_taxon_name,interaction_type,target_taxon_external_id,"
                    "target_taxon_name\nE:1,A,eatenBy,E:2,B\nE:2,B,eatenBy,E:3,C\n"),
    "KONECT, directed": (True, "% asym unweighted\n% 2 3 3\nA B\nB C\n"),
    "KONECT, undirected": (False, "% sym unweighted\nA~B\nB~C\n"),
    "RegulonDB": (True, "# Release\n1)regulatorId~2)regulatorName~3)RegulatorGeneName~4)regulatedId~5)regulatedName~"
                  "6)function\nR1~A~x~G2~B~+\nR2~B~y~G3~C~-\n"),
    "RegulonDB, with ids": (True, "# Columns:\nECK120000001~A~ECK120000012~B~repressor~[IMP]~Weak\n"
                            "ECK120000002~B~ECK120000013~C~activator~[GEA]~Weak\n"),
    "RegulonDB, old": (True, "# Columns:\nA~B~+~[GEA, IMP]~Weak\nB~C~-~[GEA]~Weak\n"),
    "Pathway Commons": (True, "PARTICIPANT_A~INTERACTION_TYPE~PARTICIPANT_B\nA~controls-expression-of~B\n"
                        "B~controls-expression-of~C\n"),
    "Pathway Commons, without a header": (True, "A~controls-state-change-of~B\nB~catalysis-precedes~C\n"),
    "Matrix Market": (False, "%%MatrixMarket matrix coordinate pattern symmetric\n" +
                      "% words\n" * 9 + "3 3 2\nA B\nB C\n"),
    "gatewayr": (True, "consumerAcceptedTaxonName,resourceAcceptedTaxonName\nB,A\nC,B\n"),
    "PSI-MITAB, cut down": (False, "#ID(s) interactor A~ID(s) interactor B~Negative\n"
                            "u:A~u:B~false\nu:A~u:C~True\nu:B~u:C~-\n"),
    "GATEWAy": (True, "autoID,con.taxonomy,res.taxonomy\n1,B,A\n2,C,B\n"),
    "STRING": (False, "protein1 protein2 combined_score\nA B 900\nB A 900\nB C 400\nC B 400\n"),
    "STRING, renamed": (False, "gene1,gene2,combined_score\nA,B,900\nB,A,900\nB,C,400\n"),
    "STRING's API": (False, "stringId_A~stringId_B~preferredName_A~preferredName_B~score\n"
                     "1.a~1.b~A~B~0.9\n1.b~1.c~B~C~0.4\n"),
    "BioGRID": (False, BIOGRID + "1~11~12~A~B~9606~9606\n2~12~13~B~C~9606~10090\n"),
    "FlyWire": (True, "pre_root_id,post_root_id,neuropil,syn_count,nt_type\nA,B,AL_L,5,ACH\nB,C,AL_R,7,GABA\n"),
    "neuPrint": (True, "bodyId_post,bodyId_pre,roi,weight\nB,A,EB,5\nC,B,FB,7\n"),
    "OmniPath": (True, "source~target~is_directed~is_stimulation~is_inhibition\nA~B~True~True~False\nB~C~1~0~1\n"),
    "TRRUST": (True, "A~B~Activation~10101800\nB~C~Unknown~16317104\n"),
    "PSI-MITAB": (False, mitab("uniprotkb:A", "uniprotkb:B") + mitab("uniprotkb:B", "uniprotkb:C")),
}


@pytest.mark.parametrize("directed, text", SOURCES.values(), ids=SOURCES)
def test_a_source_is_read_without_a_warning(read, written, directed, text):
    info = read(text)
    assert (info["nodes"], info["edges"], info["directed"]) == (3, 2, directed)
    assert "warning" not in info["said"]
    graph = written("ABC")
    assert graph.has_edge("A", "B") and graph.has_edge("B", "C")


@pytest.mark.parametrize("text", ["Abc~Def~Unknown~1;2\nGhi~Jkl~Activation~3;4\n", "Abc~Def~+~[GEA]\nGhi~Jkl~-~[IMP]\n",
                                  "Abc~neighbor-of~Def\nGhi~reacts-with~Jkl\n"])
def test_the_first_edge_of_a_known_layout_is_no_header(read, text):
    assert read(text)["edges"] == 2


def test_konect_numbers_two_kinds_of_node_apart(read):
    text = "% bip unweighted\n% 5 3 2\n1 1\n1 2\n2 1\n3 2\n3 1\n"
    for info in read(text), read(text, "--bipartite"):
        assert (info["nodes"], info["edges"], info["attributes"]) == (5, 5, {"kind": (2, 0)})


@pytest.mark.parametrize("gap", ["\n", ""])
def test_pathway_commons_has_its_nodes_below_its_edges(cli, read, gap):
    edges = "A~controls-expression-of~B\nB~in-complex-with~C\nC~controls-expression-of~A\nA~used-to-produce~C\n"
    info = read(f"PARTICIPANT_A~INTERACTION_TYPE~PARTICIPANT_B\n{edges}{gap}"
                "PARTICIPANT~PARTICIPANT_TYPE~PARTICIPANT_NAME~XREF\nA~Protein~a~u:1\nB~Protein~b\nC~Rna~c\n")
    assert (info["nodes"], info["edges"]) == (3, 4)
    assert info["attributes"] == {"PARTICIPANT_TYPE": (2, 0), "PARTICIPANT_NAME": (3, 0), "XREF": (1, 2)}
    rows = cli.table("vectors", "table.txt", "--labels", "PARTICIPANT_TYPE", "--direction", "in")
    assert {row["id"]: float(row["Rna_in"]) for row in rows}["B"] == 0.5


def test_a_node_below_that_no_edge_names_is_told_of(read):
    info = read("PARTICIPANT_A~INTERACTION_TYPE~PARTICIPANT_B\nA~neighbor-of~B\n\nPARTICIPANT~TYPE\nA~x\nZ~y\n")
    assert info["nodes"] == 2 and "line 6: No edge names this node" in info["said"]


def test_the_table_of_nodes_below_is_known_by_its_heading_in_any_column(read):
    text = "PARTICIPANT_B~INTERACTION_TYPE~PARTICIPANT_A\nA~neighbor-of~B\n\nTYPE~NAME~PARTICIPANT\nx~a~A\nx~b~B\n"
    assert read(text)["attributes"] == {"TYPE": (1, 0), "NAME": (2, 0)}
    assert "line 4: A table of nodes begins here, and was left out" in warnings(read(text, "--bipartite")["said"])[0]


@pytest.mark.parametrize("header", ["node,node_type", "species,guild", "Id,Colour", "source,target"])
def test_any_other_second_table_is_refused(cli, tmp_path, header):
    (tmp_path / "e.csv").write_text(f"from,to\na,b\n\n{header}\na,x\n")
    assert "line 4: Another table seems to begin here" in cli.error("info", "e.csv")


def test_a_node_that_is_called_like_a_heading_begins_no_table(read):
    assert read("from,to\nword,name\n\nname,key\n\nV,W\n\ngene,word\n")["edges"] == 4


def test_globi_has_refuted_rows_and_nameless_taxa(read):
    info = read("argumentTypeId," + GLOBI + ",a,visits,b\n"
                "https://en.wiktionary.org/wiki/refute,a,visits,c\n,d,visits,no name\n")
    assert (info["nodes"], info["edges"]) == (2, 1)
    assert "line 3: The row says that the two do not" in info["said"]
    assert "line 4: The source or the target" in info["said"]


def test_several_webs_in_one_table_are_told_of(read):
    text = "con.taxonomy,res.taxonomy,foodweb.name\nb,a,Pool\n"
    assert "several networks" not in read(text)["said"]
    assert "“foodweb.name” tells their edges apart: “Lake”, “Pool”" in read(text + "c,b,Lake\n")["said"]


def test_mitab_has_negative_rows_and_scores(read, written):
    info = read(mitab("u:A", "u:B", "author score:99|intact-miscore:0.56") + mitab("u:A", "u:C", negative="true") +
                mitab("u:B", "u:C", "score:2.5"))
    assert info["edges"] == 2 and "line 2: The row says that the two do not interact" in info["said"]
    graph = written("ABC", "--weight", "column 15")
    assert sorted(float(data["column 15"]) for *_, data in graph.edges(data=True)) == [0.56, 2.5]


def test_genes_of_two_organisms_share_a_name(cli, tmp_path):
    table = FAULTS / "two-organisms/b.tab3.txt"
    warning, = warnings(cli("info", table).stderr)
    assert "Genes of different organisms have the same name, and share a node: “N”." in warning
    advice = shlex.split(warning[warning.index("(--") + 1:warning.rindex(")")])
    assert advice == ["--edges-where", "Organism ID Interactor A=9606",
                      "--edges-where", "Organism ID Interactor B=9606"]

    (tmp_path / "n.csv").write_text("id,type\nTP53,human\nMDM2,human\nATM,human\nN,other\n")
    rows = cli("vectors", table, "--nodes", "n.csv", "--labels", "type", *advice, "-o", "v.csv")
    assert "organisms" not in rows.stderr
    assert {row["id"]: [float(v) for k, v in row.items() if k.startswith("human")]
            for row in read_table(tmp_path / "v.csv")} == {"TP53": [1], "MDM2": [1], "ATM": [1]}
    assert not warnings(cli("info", table, "--source-column", 2, "--target-column", 3).stderr)


def test_organisms_are_judged_by_the_nodes_as_they_end_up(read):
    text = BIOGRID + "1~1~2~TP53~MDM2~9606~9606\n2~2~3~MDM2~Mdm2~9606~10090\n"
    assert "organisms" not in read(text)["said"]
    assert "organisms" not in read(text, "--source-column", 5, "--target-column", 4)["said"]
    assert "share a node: “MDM2”" in read(text, "--merge-spellings")["said"]
    assert "Choose columns of ids" in read(BIOGRID + "1~1~2~N~A~1~9606\n2~3~2~N~A~2~9606\n")["said"]


@pytest.mark.parametrize("header, names", [
    ("con.taxonomy,con.metabolic.type,con.mass.g.,res.taxonomy,res.metabolic.type,res.mass.g.",
     ["metabolic.type", "mass.g."]),
    ("bodyId_post,type_post,size_post,bodyId_pre,type_pre,size_pre", ["type", "size"]),
    ("Predator,Predator guild,Predator mass (g),Prey,prey guild,Prey mass (g)", ["guild", "mass (g)"]),
    ("consumer,con.type,pred_mass,resource,res.type,prey_mass", ["type", "mass"]),
    ("to,target_type,dst_mass,from,source_type,src_mass", ["type", "mass"]),
    ("node1,type1,node1_mass,node2,type2,node2_mass", ["type", "mass"]),
    ("targetTaxonName,targetTaxonRank,targetMass,sourceTaxonName,sourceTaxonRank,sourceMass", ["TaxonRank", "Mass"]),
])
def test_traits_on_the_rows_of_edges(read, written, header, names):
    info = read(f"{header}\nfly,insect,2,alga,plant,NA\ntrout,fish,120,fly,insect,2\ntrout,fish,120,alga,plant,\n")
    assert info["attributes"] == {names[0]: (3, 0), names[1]: (2, 1)}
    nodes = written(["fly", "alga", "trout"]).nodes
    assert [nodes[node][names[0]] for node in ("alga", "fly", "trout")] == ["plant", "insect", "fish"]


def test_what_differs_from_row_to_row_is_no_trait(read):
    assert read("pre,post,x_pre,x_post\na,b,1,2\nb,c,3,4\nc,a,5,6\n")["attributes"] == {}
    assert read("source,target,source_database\na,b,x\na,c,x\n")["attributes"] == {}
    info = read("from,to,from_age,to_age\na,b,1,2\nb,c,2,3\nc,a,3,9\n")
    assert info["attributes"] == {"age": (2, 1)} and "1 node has no “age”" in info["said"]
    assert read("con.taxonomy,con.mass,res.taxonomy,res.mass\nb,2,a,-999\n")["attributes"] == {"mass": (1, 1)}


def test_a_column_about_one_end_is_a_trait_if_its_rows_agree(read):
    assert read("pre,post,type_post\na,b,KC\nc,b,KC\nb,c,PN\n")["attributes"] == {"type": (2, 1)}
    assert read("pre,post,type_post\na,b,KC\nc,b,KC\nb,c,PN\na,c,KC\n")["attributes"] == {}
    assert read("from,to,from_age,to_age\na,b,1,2.0\nb,a,2,1e0\n")["attributes"] == {"age": (2, 0)}


@pytest.mark.parametrize("options", [[], ["--merge-spellings"]])
@pytest.mark.parametrize("heading", ["side", "Type", "type"])
def test_traits_give_way_to_a_table_of_nodes(cli, tmp_path, heading, options):
    edges = ["ab", "bc", "cd", "de", "ef", "fa", "ad"]
    types = dict(zip("abcdef", "xxyyzz"))
    (tmp_path / "bare.csv").write_text("pre,post\n" + "".join(f"{a},{b}\n" for a, b in edges))
    (tmp_path / "rich.csv").write_text("pre,post,pre_type,post_type\n" +
                                       "".join(f"{a},{b},{types[a]},{types[b]}\n" for a, b in edges))
    (tmp_path / "n.csv").write_text(f"id,{heading}\na,l\nb,r\nc,l\nd,r\n")
    expected = cli("vectors", "bare.csv", "--nodes", "n.csv").stdout
    assert cli("vectors", "rich.csv", "--nodes", "n.csv", *options).stdout == expected
    cli("save", "rich.csv", "--nodes", "n.csv", *options, "-o", "p.homologue")
    assert cli("vectors", "p.homologue").stdout == expected
    assert "z_in" in cli("vectors", "rich.csv", *options).stdout


def test_each_kind_of_node_may_have_its_own_traits(read):
    info = read("plant,plant_family,visitor,visitor_order\nrose,Rosaceae,bee,Hym\nrose,Rosaceae,fly,Dip\n",
                "--bipartite", "--source-column", "plant", "--target-column", "visitor")
    assert info["attributes"] == {"kind": (2, 0), "family": (1, 2), "order": (2, 1)}


GLOBI = "sourceTaxonName,interactionTypeName,targetTaxonName\n"
BACKWARDS = {
    "Mangal": "id,node_from,node_to,type\n1,fox,hare,predation\n2,hare,grass,herbivory\n",
    "GloBI": GLOBI + "fox,preysOn,hare\nhare,eats,grass\n",
    "GloBI, both voices": GLOBI + "hare,preyedUponBy,fox\nhare,eats,grass\n",
    "own words": "from,to,link\nfox,hare,feeds on\ngrass,hare,is eaten by\n",
    "terms by address": "from,to,link\nfox,hare,http://purl.obolibrary.org/obo/RO_0002470\ngrass,hare,RO:0002471\n",
    "a verb for a heading": "animal,eats\nfox,hare\nhare,grass\n",
    "short headings": "pred,prey\nfox,hare\nhare,grass\n",
    "long headings": "Predator common name,Prey taxon\nfox,hare\nhare,grass\n",
    "post in the corner": "post,grass,hare,fox\ngrass,0,0,0\nhare,1,0,0\nfox,0,1,0\n",
    "arrows": "to↓ / from→,grass,hare,fox\ngrass,0,0,0\nhare,1,0,0\nfox,0,1,0\n",
    "a merged label": ",Presynaptic,Presynaptic,Presynaptic\n,grass,hare,fox\ngrass,0,0,0\nhare,1,0,0\nfox,0,1,0\n",
    "a remark": "# rows are postsynaptic, columns presynaptic\n,grass,hare,fox\ngrass,0,0,0\nhare,1,0,0\nfox,0,1,0\n",
    "predators in rows": "Predator / Prey,grass,hare,fox\ngrass,0,0,0\nhare,1,0,0\nfox,0,1,0\n",
    "prey above": ",Prey,,\n,grass,hare,fox\ngrass,0,0,0\nhare,1,0,0\nfox,0,1,0\n",
}
FORWARDS = {
    "passive": GLOBI + "hare,eatenBy,fox\ngrass,eatenBy,hare\n",
    "headings overrule": "prey,predator,link\nhare,fox,eats\ngrass,hare,eats\n",
    "corner": "pre\\post,grass,hare,fox\ngrass,0,1,0\nhare,0,0,1\nfox,0,0,0\n",
    "pandas": "post,hare,fox\npre,,\ngrass,1,0\nhare,0,1\n",
    "a remark": "# prey in rows and predators in columns\n,grass,hare,fox\ngrass,0,1,0\nhare,0,0,1\nfox,0,0,0\n",
    "an idle remark": "# rows sum to 1\n,grass,hare,fox\ngrass,0,1,0\nhare,0,0,1\nfox,0,0,0\n",
    "a citation": ",Source: Smith 1999,,\n,grass,hare,fox\ngrass,0,1,0\nhare,0,0,1\nfox,0,0,0\n",
}


def layers(cli, *options):
    return {row["id"]: int(row["layer"]) for row in cli.table("layers", "table.txt", *options)}


@pytest.mark.parametrize("text", BACKWARDS.values(), ids=BACKWARDS)
def test_a_file_that_runs_backwards_is_warned_of_and_not_turned(cli, read, text):
    said = read(text)["said"]
    assert "(--reverse)" in next(line for line in said.splitlines() if line.startswith("warning"))
    assert layers(cli) == {"fox": 0, "hare": 1, "grass": 2}
    assert "warning" not in read(text, "--reverse")["said"]
    assert layers(cli, "--reverse") == {"grass": 0, "hare": 1, "fox": 2}


@pytest.mark.parametrize("text", FORWARDS.values(), ids=FORWARDS)
def test_a_file_that_runs_forwards_is_left_in_peace(cli, read, text):
    assert "warning" not in read(text)["said"]
    assert layers(cli) == {"grass": 0, "hare": 1, "fox": 2}


@pytest.mark.parametrize("name", ["GloBI", "GloBI, both voices"])
def test_ends_that_are_chosen_the_other_way_round_need_no_turning(cli, read, name):
    ends = "--source-column", 3, "--target-column", 1
    assert "warning" not in read(BACKWARDS[name], *ends)["said"]
    assert layers(cli, *ends) == {"grass": 0, "hare": 1, "fox": 2}


@pytest.mark.parametrize("name", ["corner.csv", "synapses.xlsx"])
def test_a_matrix_whose_columns_send(cli, name):
    table = FAULTS / "columns-send" / name
    warning, = warnings(cli("layers", table).stderr)
    assert "columns send" in warning and "--reverse" in warning
    assert not warnings(cli("layers", table, "--reverse").stderr)
    for options, expected in ([], ["2", "1", "0"]), (["--reverse"], ["0", "1", "2"]):
        found = {row["id"]: row["layer"] for row in cli.table("layers", table, *options)}
        assert [found[node] for node in ("S1", "I1", "M1")] == expected


def test_a_project_remembers_that_the_columns_send(cli, tmp_path):
    (tmp_path / "n.csv").write_text("id,type\nS1,a\nI1,b\nM1,a\n")
    cli("save", FAULTS / "columns-send/corner.csv", "--nodes", "n.csv", "--labels", "type", "-o", "p.homologue")
    assert "columns send" in cli("layers", "p.homologue").stderr


def test_rows_in_both_voices_run_one_way(cli):
    assert "--reverse" in warnings(cli("layers", FAULTS / "eats/eats.csv").stderr)[0]
    rows = cli.table("layers", FAULTS / "eats/mixed.tsv", "--reverse")
    assert {row["id"]: int(row["layer"]) for row in rows} == {"grass": 0, "hare": 1, "vole": 1, "fox": 2}


@pytest.mark.parametrize("path, nodes, edges, missing", [
    ("two-mode/out.clubs", 5, 5, {"kind": 0}),
    ("two-tables/pathway.txt", 3, 3, {"PARTICIPANT_TYPE": 0, "PARTICIPANT_NAME": 0, "UNIFICATION_XREF": 0}),
    ("traits-on-edges/web.csv", 5, 5, {"metabolic.type": 0, "mass.mean.g.": 1}),
    ("mitab/intact.txt", 3, 2, {}),
])
def test_downloads_are_counted_rightly(cli, path, nodes, edges, missing):
    info = cli.json("info", FAULTS / path)
    assert (info["nodes"], info["edges"]) == (nodes, edges)
    assert {a["name"]: a["missing"] for a in info["attributes"]} == missing


@pytest.mark.parametrize("heading, no, yes", [("significant", "FALSE", "TRUE"), ("link", "0", "1"),
                                              ("Present", "no", "yes")])
def test_rows_that_deny_a_link_are_doubted(cli, heading, no, yes):
    (cli.folder / "e.csv").write_text(f"from,to,{heading}\na,b,{yes}\nb,c,{no}\nc,d,{yes}\nd,e,{no}\n")

    assert re.search(f"warning: Every row is an edge.*--edges-where {heading}={yes}", cli("info", "e.csv").stderr)
    assert "warning" not in cli("info", "e.csv", "--edges-where", f"{heading}={yes}").stderr


@pytest.mark.parametrize("header", ["Predator,Food item", "consumer,diet", "species,food"])
def test_a_column_of_food_is_the_prey(cli, header):
    (cli.folder / "e.csv").write_text(f"{header}\nfox,hare\nfox,vole\nhare,grass\nvole,grass\n")
    assert re.search("warning: Edges seem to run from predator to prey.*--reverse", cli("layers", "e.csv").stderr)


@pytest.mark.parametrize("text, words", [
    ("Gadus morhua Clupea harengus\nPhoca vitulina Gadus morhua\nOrcinus orca Phoca vitulina\n", "names of species"),
    ("from,to\ng1,g2\ng2,g3\ng3,g1\ngene,family\ng1,x\ng2,x\ng3,y\n", "header of a second table"),
    ("id,siteA,siteB,siteC\n" + "".join(f"{i},{i * 7 % 9},{i * i % 9},{i * 5 % 8}\n" for i in range(1, 20)), "column"),
])
def test_a_table_that_is_something_else_is_doubted(cli, text, words):
    (cli.folder / "e.txt").write_text(text)
    assert re.search(f"warning: .*{words}", cli("info", "e.txt").stderr)


def test_a_corner_that_says_which_genes_control(cli):
    (cli.folder / "m.csv").write_text("rows genes affected/cols genes controlling,a,b,c\na,0,1,0\nb,0,0,1\nc,0,0,0\n")
    assert re.search("warning: The matrix's labels say that its columns send", cli("info", "m.csv").stderr)
