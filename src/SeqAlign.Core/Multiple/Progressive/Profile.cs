using SeqAlign.Model;

namespace SeqAlign.Multiple.Progressive;

/// <summary>Aligned sequences as the weight of each letter in each column, with their links to the anchors.</summary>
internal sealed record Profile(int Length, float Weight, float[] Letters, AnchorLinks Links)
{
    public static Profile Of(byte[] sequence, float weight, int alphabetSize, AnchorLinks links)
    {
        float[] letters = new float[sequence.Length * alphabetSize];
        for (int column = 0; column < sequence.Length; column++)
        {
            letters[(column * alphabetSize) + sequence[column]] = weight;
        }

        return new Profile(sequence.Length, weight, letters, links);
    }

    public static Profile Merge(Profile left, Profile right, EditRun[] path)
    {
        Layout layout = Layout.Of(path);
        int size = left.Letters.Length / left.Length;
        float[] letters = new float[layout.Length * size];
        left.AddTo(letters, layout.Columns[0], size);
        right.AddTo(letters, layout.Columns[1], size);
        float weight = left.Weight + right.Weight;
        AnchorLinks links = AnchorLinks.Merge(left.Links, right.Links, path, leftShare: left.Weight / weight);
        return new Profile(layout.Length, weight, letters, links);
    }

    /// <summary>The share of the weight that has a letter in each column.</summary>
    public float[] Occupancy()
    {
        int size = Letters.Length / Length;
        float[] occupancy = new float[Length];
        for (int column = 0; column < Length; column++)
        {
            foreach (float weight in Letters.AsSpan(column * size, size))
            {
                occupancy[column] += weight;
            }

            occupancy[column] /= Weight;
        }

        return occupancy;
    }

    private void AddTo(float[] merged, int[] columns, int size)
    {
        for (int column = 0; column < Length; column++)
        {
            for (int letter = 0; letter < size; letter++)
            {
                merged[(columns[column] * size) + letter] += Letters[(column * size) + letter];
            }
        }
    }
}
