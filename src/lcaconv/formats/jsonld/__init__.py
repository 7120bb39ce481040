"""The layout of an openLCA JSON-LD package. The models are loaded only by those who import them."""

FOLDERS = {
    "Category": "categories",
    "Location": "locations",
    "Currency": "currencies",
    "Parameter": "parameters",
    "DQSystem": "dq_systems",
    "SocialIndicator": "social_indicators",
    "Actor": "actors",
    "Source": "sources",
    "UnitGroup": "unit_groups",
    "FlowProperty": "flow_properties",
    "Flow": "flows",
    "Process": "processes",
    "ProductSystem": "product_systems",
    "Project": "projects",
    "Result": "results",
    "Epd": "epds",
    "ImpactMethod": "lcia_methods",
    "ImpactCategory": "lcia_categories",
    "NwSet": "nw_sets",
}
"""By the ``@type`` of their documents."""

TYPES = {folder: kind for kind, folder in FOLDERS.items()}
MANIFEST = "openlca.json"
SCHEMA_VERSION = 5
"""The versions 2 to 5 are all "schema 2"."""
