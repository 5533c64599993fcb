cwlVersion: v1.2
class: Workflow
doc: Fits each row of a sheet as a job of its own, and gathers one summary table.

requirements:
  ScatterFeatureRequirement: {}

inputs:
  sheet:
    type: File
    doc: Tab-separated, with the columns name, model, rates and, if wanted, options.

outputs:
  summary: {type: File, outputSource: gather/summary}
  annotated: {type: "File[]", outputSource: fit/annotated}
  reports: {type: "File[]", outputSource: fit/report}
  json: {type: "File[]", outputSource: fit/json}
  tables: {type: "Directory[]", outputSource: fit/tables}

steps:
  read:
    run: read-sheet.cwl
    in: {sheet: sheet}
    out: [names, models, rates, options]

  fit:
    run: efmfit-fit.cwl
    scatter: [name, model, rates, options]
    scatterMethod: dotproduct
    in:
      name: read/names
      model: read/models
      rates: read/rates
      options: read/options
    out: [annotated, report, json, tables]

  gather:
    run:
      class: CommandLineTool
      baseCommand: python3
      arguments:
        - {position: 2, valueFrom: summary.csv}
      inputs:
        script:
          type: File
          default: {class: File, location: gather.py}
          inputBinding: {position: 1}
        tables:
          type: Directory[]
          inputBinding: {position: 3}
      outputs:
        summary:
          type: File
          outputBinding: {glob: summary.csv}
    in: {tables: fit/tables}
    out: [summary]
