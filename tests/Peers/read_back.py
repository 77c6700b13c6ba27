"""Prints what Biopython reads from a file: read_back.py FORMAT FILE"""
import sys

from Bio import AlignIO, SearchIO

file_format, path = sys.argv[1:]
if file_format == "blast-tab":
    for query in SearchIO.parse(path, file_format):
        for hsp in query.hsps:
            print(hsp.query_start + 1, hsp.query_end, hsp.hit_start + 1, hsp.hit_end)
else:
    for alignment in AlignIO.parse(path, file_format, seq_count=2):
        for row in alignment:
            print(row.seq)
