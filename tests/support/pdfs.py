"""Reads back the words of a PDF."""

import shutil
import subprocess

import pypdfium2
import pytest


def pdf_text(path):
    """All its words, with one space between them. Some releases of pypdf split words that are kerned."""
    with pypdfium2.PdfDocument(path) as pages:
        return " ".join(word for page in pages for word in page.get_textpage().get_text_range().split())


def pdf_pages(content):
    if not shutil.which("pdftotext"):
        pytest.skip("pdftotext is not installed")
    done = subprocess.run(["pdftotext", "-raw", "-", "-"], input=content, capture_output=True, check=True)
    return done.stdout.decode().split("\f")[:-1]
