# The manual as a site. scripts/manual builds it; docs/development/manual.md explains it.
site_name: ductilis
site_description: Fast solvers for the strength and ductility of reinforced concrete members
site_dir: build/manual
use_directory_urls: false # So that the pages open from a folder, with no server.
exclude_docs: |
  *.py
  __pycache__/
hooks: [docs/site_hooks.py]
extra_css: [site.css]

theme:
  name: material
  font: false # The theme would fetch its fonts from the web.
  palette: { primary: blue grey, accent: blue }
  features: [navigation.tabs, navigation.footer, content.code.copy, search.highlight]

validation:
  omitted_files: warn
  absolute_links: warn
  unrecognized_links: warn
  anchors: warn

markdown_extensions:
  - toc: { permalink: true, toc_depth: 3 }
  - pymdownx.highlight: { pygments_lang_class: true }
  - pymdownx.superfences

plugins:
  - search
  - mkdocstrings:
      handlers:
        python:
          paths: [python]
          options:
            allow_inspection: false
            filters: ["!^_"]
            inherited_members: true
            members_order: alphabetical
            merge_init_into_class: true
            show_bases: false
            show_if_no_docstring: true
            show_labels: false
            show_root_toc_entry: false
            show_signature_annotations: true
            show_source: false
            separate_signature: true

# A page that is not listed here goes to the end of its folder's section.
nav:
  - Home: index.md
  - Guide:
      - guide/installing.md
      - guide/cases-and-results.md
      - guide/signs-and-units.md
      - guide/plots-and-reports.md
      - Many cases:
          - guide/batch.md
          - guide/tables.md
          - guide/studies.md
          - guide/reliability.md
      - Warnings and limits:
          - guide/unit-warnings.md
          - guide/unused-keys.md
          - guide/limits.md
      - Other programs:
          - guide/embedding.md
          - guide/c-api.md
      - Accuracy and speed:
          - guide/validation.md
          - guide/benchmarks.md
      - Releases:
          - guide/compatibility.md
          - guide/upgrading.md
  - Analyses:
      - analyses/strengthened-beam.md
      - analyses/bonded-beam.md
      - analyses/confined-column.md
      - analyses/hoop-field.md
      - analyses/section.md
      - analyses/column.md
      - analyses/continuous-beam.md
      - analyses/plastic-hinge.md
      - analyses/creep.md
      - analyses/long-term-column.md
  - Theory:
      - theory/strengthened-beam.md
      - theory/debonding.md
      - theory/bonded-beam.md
      - theory/confined-laws.md
      - theory/confined-plasticity.md
      - theory/hoop-field.md
      - theory/section.md
      - theory/column.md
      - theory/plastic-hinges.md
      - theory/creep.md
  - Reference:
      - Keys and results:
          - strengthened-beam: reference/strengthened-beam.md
          - bonded-beam: reference/bonded-beam.md
          - confined-column: reference/confined-column.md
          - hoop-field: reference/hoop-field.md
          - section: reference/section.md
          - column: reference/column.md
          - continuous-beam: reference/continuous-beam.md
          - plastic-hinge: reference/plastic-hinge.md
          - creep: reference/creep.md
          - long-term-column: reference/long-term-column.md
      - Python:
          - reference/python/ductilis.md
          - reference/python/strengthened.md
          - reference/python/bonded.md
          - reference/python/confinement.md
          - reference/python/section.md
          - reference/python/member.md
          - reference/python/creep.md
          - reference/python/points.md
          - reference/python/studies.md
  - Development:
      - development/architecture.md
      - development/building.md
      - development/adding-a-key.md
      - development/adding-an-analysis.md
      - development/testing.md
      - development/manual.md
      - development/compatibility.md
      - development/releasing.md
