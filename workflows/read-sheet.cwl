cwlVersion: v1.2
class: ExpressionTool
doc: Turns a sheet into one list a column. Its paths are relative to the sheet.

requirements:
  InlineJavascriptRequirement: {}

inputs:
  sheet:
    type: File
    loadContents: true

outputs:
  names: string[]
  models: File[]
  rates: File[]
  options:
    type: {type: array, items: {type: array, items: string}}

expression: |
  ${
    var rows = inputs.sheet.contents.split("\n")
      .filter(function (line) { return line.trim(); })
      .map(function (line) { return line.split("\t"); });
    var header = rows.shift().map(function (cell) { return cell.trim(); });

    function column(name) {
      return rows.map(function (row) { return (row[header.indexOf(name)] || "").trim(); });
    }
    function file(path) {
      var sheet = inputs.sheet.location;
      var base = path[0] === "/" ? "file://" : sheet.slice(0, sheet.lastIndexOf("/") + 1);
      return {"class": "File", "location": base + path.split("/").map(encodeURIComponent).join("/")};
    }
    function words(text) {
      return text.match(/\S+/g) || [];
    }

    ["name", "model", "rates"].forEach(function (name) {
      if (!rows.length || column(name).indexOf("") >= 0) {
        throw inputs.sheet.basename + ": every row needs a name, model and rates, separated by tabs.";
      }
    });
    column("name").forEach(function (name, index, names) {
      if (!/^\w[\w-]*$/.test(name) || names.indexOf(name) < index) {
        throw inputs.sheet.basename + ": the name " + name + " is repeated, or has more than letters, digits, _ and -.";
      }
    });
    return {
      "names": column("name"),
      "models": column("model").map(file),
      "rates": column("rates").map(file),
      "options": column("options").map(words)
    };
  }
