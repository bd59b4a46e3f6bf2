"""The language of packs: parsing, type checking, operations and printing, all on one tree."""
