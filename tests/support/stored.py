"""Results put into a project's file, as another release would have stored them."""
import json
import zipfile

from support.reference import write_table


def store_results(project, **results):
    return store_members(project, results=results)


def store_members(project, **new):
    with zipfile.ZipFile(project) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    index = json.loads(members["project.json"])
    members["project.json"] = json.dumps({**index, **new})
    with zipfile.ZipFile(project, "w") as archive:
        for name, data in members.items():
            archive.writestr(name, data)
    return project


def save_untrue_layer_test(cli):
    """A project of pooled nodes, whose test by layer has the pool “b” in layer 0 for its two nodes without edges."""
    (cli.folder / "e.csv").write_text("source,target,weight\na1,b1,2\na1,c1,2\nb1,d1,2\nb1,f1,2\ne1,g1,2\nb2,b3,1\n")
    (cli.folder / "n.csv").write_text("id,pool,then\na1,a,0\nb1,b,0\nb2,b,0\nb3,b,0\nc1,c,1\nd1,d,2\ne1,e,0\nf1,f,2\n"
                                      "g1,g,1\n")
    cli("save", "e.csv", "--nodes", "n.csv", "--labels", "pool", "--merge-by", "pool", "--min-weight", 2,
        "-o", "p.homologue")
    test = cli.json("test", "p.homologue", "--groups", "then", "--runs", 30)
    return store_results(cli.folder / "p.homologue", tests=[{**test, "groups": "@layer"}])


def save_untrue_calibration(cli):
    """The arguments of a tree with identical leaves, and its project, with a calibration that tested parts of them.

    The fingerprint is the one that release 0.1.0 gives this search."""
    write_table(cli.folder / "e.csv", ["source", "target"], [(f"n{i:02}", "xy"[i // 10]) for i in range(20)])
    write_table(cli.folder / "n.csv", ["id", "type"],
                [(f"n{i:02}", "AB"[i // 8 > 0]) for i in range(20)] + ["xX", "yY"])
    tied = ["e.csv", "--nodes", "n.csv", "--labels", "type", "--only-sources"]
    cli("save", *tied, "-o", "p.homologue")
    calibration = {"fingerprint": "e7b8f1581b407876", "covered": 3, "smallest_p": [0] * 30}
    return tied, store_results(cli.folder / "p.homologue", enrichment=calibration)
