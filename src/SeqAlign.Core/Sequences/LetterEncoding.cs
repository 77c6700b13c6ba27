namespace SeqAlign.Sequences;

/// <summary>Which letters count as the same. Two letters match exactly where their codes are equal.</summary>
internal readonly record struct LetterEncoding(bool CaseSensitive, bool UracilIsThymine)
{
    public ushort Code(char letter) =>
        Letters.Code(UracilIsThymine && letter is 'U' or 'u' ? (char)(letter - 1) : letter, CaseSensitive);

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
            codes.Replace(Letters.Code('U', CaseSensitive), Code('U'));
            codes.Replace(Letters.Code('u', CaseSensitive), Code('u'));
        }
    }
}
