format: 1
project: {files: [bunkhouse.ifc], ifc_mapping: office-mapping.yaml}
