"""Writes the files of this folder with the programs that users write theirs with.

Run it here, with pandas, pyarrow, openpyxl, XlsxWriter, networkx and plotly installed.
"""

import datetime
import decimal
import json

import networkx as nx
import openpyxl
import pandas as pd
import plotly.express as px
import plotly.graph_objects as go
import pyarrow as pa
import pyarrow.parquet as pq
import xlsxwriter

budget = pd.DataFrame(
    {
        "Department": ["Parks", "Parks", "Roads", "Roads"],
        "Item": ["Mowing", "Trees", "Paving", "Signs"],
        "Amount": [30, 20, 70, 10],
    }
)


def save(name, value):
    with open(name, "w") as file:
        json.dump(value, file)


# Workbooks
budget.set_index(["Department", "Item"]).to_excel("pandas-merged.xlsx", engine="openpyxl")
years = pd.concat([budget.assign(Year=2023), budget.assign(Year=2024, Amount=budget.Amount * 2)])
years.pivot_table(index=["Department", "Item"], columns="Year", values="Amount").to_excel(
    "pandas-pivot.xlsx", engine="openpyxl"
)
years.pivot_table(index=["Department", "Item"], columns="Year", values=["Amount"]).to_excel(
    "pandas-pivot-levels.xlsx", engine="openpyxl"
)

book = openpyxl.Workbook()
for row in [["name", "value"], ["Oats", 6], ["Rye", "=B2*2"]]:
    book.active.append(row)
book.save("openpyxl-formula.xlsx")

with xlsxwriter.Workbook("xlsxwriter-report.xlsx") as book:
    book.add_worksheet("Cover").write("B2", "The budget for 2024")
    sheet = book.add_worksheet("Budget")
    day = book.add_format({"num_format": "d mmm yyyy"})
    money = book.add_format({"num_format": '#,##0.00 "days"'})
    sheet.merge_range("B2:F2", "Spending & <plans>")
    sheet.write_row("B4", ["Department", "Item", "Amount", "Due", "Paid"])
    sheet.merge_range("B5:B6", "Parks")
    sheet.write_rich_string("C5", "Mow", book.add_format({"bold": True}), "ing")
    sheet.write("C6", "Trees 🌳")
    sheet.write_row("B7", ["Roads", "Paving"])
    sheet.write("D5", 30, money)
    sheet.write_formula("D6", "=D5-10", money, 20)
    sheet.write_formula("D7", "=1/0", money, "#DIV/0!")
    sheet.write_datetime("E5", datetime.date(2024, 2, 29), day)
    sheet.write_datetime("E6", datetime.datetime(2024, 3, 1, 9, 30), day)
    sheet.write_column("F5", [True, False])
    sheet = book.add_worksheet("Outline")
    sheet.write_row("A1", ["name", "value"])
    lines = [("Parks", 50, 0), ("Mowing", 30, 1), ("Trees", 20, 1), ("Roads", 70, 0), ("Paving", 70, 1)]
    for i, (name, value, indent) in enumerate(lines, 1):
        sheet.write(i, 0, name, book.add_format({"indent": indent}))
        sheet.write(i, 1, value)
    sheet = book.add_worksheet("2024")
    for i, row in enumerate([["", "Ash", "Birch"], ["Ash", 0, 5], ["Birch", 2, 0]]):
        sheet.write_row(i, 0, row)

# Parquet
for codec in ["none", "snappy", "gzip", "brotli", "zstd", "lz4"]:
    table = pa.Table.from_pandas(budget).replace_schema_metadata()
    pq.write_table(table, f"pyarrow-{codec}.parquet", compression=codec, store_schema=False)
budget.set_index("Item").to_parquet("pandas-index.parquet", row_group_size=3)
types = {
    "id": [2**60 + 1, 2],
    "price": [decimal.Decimal("1.10"), decimal.Decimal("19.99")],
    "day": [datetime.date(2024, 2, 29), None],
    "time": [datetime.datetime(2024, 3, 1, 9, 30), None],
    "share": [0.5, float("nan")],
    "single": pa.array([0.1, 16.7], pa.float32()),
    "children": [[{"name": "Hens", "value": 6}], []],
}
pq.write_table(pa.table(types), "pyarrow-types.parquet", data_page_version="2.0", store_schema=False)
pq.write_table(
    pa.table({"name": pa.repeat("x" * 30_000, 10_000)}),
    "pyarrow-prefixes.parquet",
    use_dictionary=False,
    column_encoding="DELTA_BYTE_ARRAY",
    compression="zstd",
    write_statistics=["name"],
    store_schema=False,
)

# JSON
for orient in ["columns", "index", "split", "table", "records", "values"]:
    budget.to_json(f"pandas-{orient}.json", orient=orient)
save("pandas-list.json", budget.to_dict("list"))
budget.groupby("Department").Amount.sum().to_json("pandas-series.json")
budget.groupby("Department")[["Amount"]].sum().to_json("pandas-grouped.json")


def save_figure(name, figure):
    figure.update_layout(template=None).write_json(name)


save_figure("plotly-express.json", px.treemap(budget, path=["Department", "Item"], values="Amount"))
save_figure(
    "plotly-remainder.json",
    go.Figure(go.Icicle(labels=["Farm", "Hens", "Goats"], parents=["", "Farm", "Farm"], values=[20, 6, 4])),
)
ends = pd.DataFrame({"source": [0, 1], "target": [1, 2], "value": [10.5, 8]})
link = {key: ends[key] for key in ends}
save_figure("plotly-typed.json", go.Figure(go.Sankey(node={"label": ["Well", "Tank", "Garden"]}, link=link)))

# Graphs
graph = nx.Graph()
graph.add_weighted_edges_from([("Ash", "Birch", 5), ("Birch", "Cedar", 2.5)])
nx.set_node_attributes(graph, {"Ash": 12, "Birch": 7}, "height")
nx.write_graphml(graph, "networkx.graphml")
nx.write_gexf(graph, "networkx.gexf")
nx.write_gml(graph, "networkx.gml")
nx.write_pajek(graph, "networkx.net")
nx.write_edgelist(graph, "networkx-attributes.txt")
nx.write_weighted_edgelist(graph, "networkx-weighted.txt")
save("networkx-links.json", nx.node_link_data(graph, edges="links"))
save("networkx-adjacency.json", nx.adjacency_data(graph))
save("networkx-cytoscape.json", nx.cytoscape_data(graph))
directed = nx.DiGraph(graph.edges(data=True))
nx.to_pandas_adjacency(directed).to_csv("pandas-matrix.csv")
