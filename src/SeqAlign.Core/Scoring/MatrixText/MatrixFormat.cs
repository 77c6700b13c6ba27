namespace SeqAlign;

/// <summary>The layouts in which a matrix is written.</summary>
public enum MatrixFormat
{
    /// <summary>The aligned columns of NCBI and EMBOSS.</summary>
    Text,

    /// <summary>Comma-separated values.</summary>
    Csv,
}
