using static SeqAlign.Tests.Formats.TextFiles;

namespace SeqAlign.Tests.Formats;

public class NexusTests
{
    private const string Data = "begin data; dimensions ntax=2 nchar=4; format datatype=dna";
    private const string Rows = "; matrix\na ACGT\nb ACGA\n; end;";
    private const string Taxa = "begin taxa; dimensions ntax=2; taxlabels a b; end; ";
    private const string Characters = "begin characters; dimensions nchar=4; format datatype=dna";

    [Theory]
    [InlineData($"#NEXUS [written by\n a program]\n{Data}{Rows}")]
    [InlineData($"#NEXUS[note]{Data}{Rows}")]
    [InlineData($"#NEXUS begin notes; text text='one\nit''s [5; matrix'; end;\n{Data}{Rows}")]
    [InlineData($"#NEXUS {Data}; matrix a AC GT b ACGA; end;")]
    [InlineData($"#NEXUS {Data} equate=\"E=A Z = {{T}}\"; matrix a ECGZ b eCGA; end;")]
    [InlineData($"#NEXUS {Data} interleave = yes; matrix\na AC\nb AC\nA GT\nB GA\n; end;")]
    [InlineData($"#NEXUS {Taxa}{Characters} nolabels; matrix ACGT ACGA; end;")]
    [InlineData($"#NEXUS {Taxa}{Characters} labels=no interleave; matrix\nAC\nAC\nGT\nGA\n; end;")]
    [InlineData($"#NEXUS {Taxa}{Characters}; matrix 1 ACGT 2 ACGA; end;")]
    [InlineData($"#NEXUS {Data}{Rows} begin distances; matrix a 0 b 1 0; end;")]
    [InlineData("#NEXUS begin taxa; title One; taxlabels a b; end; begin taxa; title Two; taxlabels c d; end; "
        + $"{Characters} nolabels; link taxa=one; matrix ACGT ACGA; end;")]
    public void LinesAndOptionsDoNotChangeTheRows(string text) => AssertReads(text, "a=ACGT b=ACGA");

    [Theory]
    [InlineData($"#NEXUS {Data} missing=-; matrix a ACGT b A--T; end;", "a=ACGT b=ANNT")]
    [InlineData($"#NEXUS {Data} missing=. gap=~; matrix a ACGT b ..~.; end;", "a=ACGT b=NN-N")]
    [InlineData($"#NEXUS {Data} missing=n; matrix a ACGT b AnNT; end;", "a=ACGT b=AnNT")]
    [InlineData($"#NEXUS {Data}; matrix ';' ACGT '=' A(C,T)GT; end;", ";=ACGT ==AYGT")]
    [InlineData($"#NEXUS {Data} interleave; matrix\n'a b' AC\nc AC\na_b GT\nc GA\n;", "a b=ACGT c=ACGA")]
    [InlineData($"#NEXUS {Data} interleave; matrix\nab AC\nAB AC\nab GT\nAB GA\n;", "ab=ACGT AB=ACGA")]
    [InlineData("#NEXUS begin data; dimensions nchar=5; format datatype=protein missing=N; "
        + "matrix a N{DN}{QE}{IL}(AK);", "a=XBZJX")]
    public void DeclaredSignsHaveTheirMeaning(string text, string expected) => AssertReads(text, expected);

    [Fact]
    public void OneSignForGapsAndMissingDataIsToldOf() => AssertReads(
        $"#NEXUS {Data} missing=- gap=-; matrix a ACGT b A--T;", "a=ACGT b=A--T", "both gaps and missing data");

    [Theory]
    [InlineData("#NEXUS begin data; dimensions nchar=2; matrix a 01;", "'STANDARD' data")]
    [InlineData($"#NEXUS\n[open\n{Data}{Rows}", "line 2: a comment starts with a '['")]
    [InlineData($"#NEXUS\ntext 'open\n{Data}{Rows}", "line 2: a word starts with a quote")]
    [InlineData($"#NEXUS {Data} nolabels; matrix ACGT ACGA;", "TAXLABELS names no row 1")]
    public void AFaultIsNamed(string text, string message) => AssertRefuses(text, message);
}
