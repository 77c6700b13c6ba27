namespace SeqAlign.Sequences;

/// <summary>Which letters count as the same. Under a soft mask, all lower-case letters share one code.</summary>
internal readonly record struct LetterEncoding(bool CaseSensitive, bool UracilIsThymine, bool SoftMask = false)
{
    public bool Masks(char letter) => SoftMask && char.IsAsciiLetterLower(letter);

    public ushort Code(char letter) => letter switch
    {
        _ when Masks(letter) => Letters.MaskedCode,
        'U' when UracilIsThymine => Letters.Code('T', CaseSensitive),
        'u' when UracilIsThymine => Letters.Code('t', CaseSensitive),
        _ => Letters.Code(letter, CaseSensitive),
    };

    public ushort[] Encode(string letters)
    {
        ushort[] codes = GC.AllocateUninitializedArray<ushort>(letters.Length);
        Encode(letters, codes);
        return codes;
    }

    public void Encode(string letters, Span<ushort> codes)
    {
        Letters.Encode(letters, CaseSensitive, codes);
        if (UracilIsThymine)
        {
            codes.Replace(Letters.Code('U', CaseSensitive), Letters.Code('T', CaseSensitive));
            codes.Replace(Letters.Code('u', CaseSensitive), Letters.Code('t', CaseSensitive));
        }

        for (int position = 0; SoftMask && position < letters.Length; position++)
        {
            if (char.IsAsciiLetterLower(letters[position]))
            {
                codes[position] = Letters.MaskedCode;
            }
        }
    }
}
