"""The reviewer's desk: a web page and a JSON route over a folder of plain files."""
