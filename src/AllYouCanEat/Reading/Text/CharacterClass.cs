namespace AllYouCanEat.Reading.Text;

/// <summary>What a character is to a reader. A set of them describes what lies between two numbers.</summary>
[Flags]
internal enum CharacterClass
{
    None = 0,

    /// <summary>Part of a word: a digit, a letter, or anything else that is not listed here.</summary>
    Other = 1 << 0,
    Space = 1 << 1,

    /// <summary>A no-break, thin or other typographer's space.</summary>
    OddSpace = 1 << 2,
    Tab = 1 << 3,
    Comma = 1 << 4,
    Semicolon = 1 << 5,
    ZeroWidth = 1 << 6,
    Quote = 1 << 7,
    Hash = 1 << 8,
    CtrlZ = 1 << 9,
    LineBreak = 1 << 10,
    EndOfText = 1 << 11,

    Blank = Space | OddSpace | Tab | ZeroWidth,
    Delimiter = Comma | Semicolon,
    EndOfLine = LineBreak | EndOfText,
}
