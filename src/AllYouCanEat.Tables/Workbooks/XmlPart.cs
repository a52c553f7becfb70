using System.IO.Compression;
using System.Text;
using System.Xml;
using AllYouCanEat.Tables.Diagnostics;

namespace AllYouCanEat.Tables.Workbooks;

/// <summary>Steps through the elements of a workbook's part, in bounded memory. Namespaces are ignored.</summary>
internal sealed class XmlPart : IDisposable
{
    private const int MaxDepth = 64;

    private readonly LimitedStream _bytes;
    private readonly XmlReader _xml;
    private readonly CancellationToken _cancellation;
    private readonly StringBuilder _text = new();

    public XmlPart(ZipArchiveEntry part, CancellationToken cancellation)
    {
        (_bytes, _cancellation) = (new LimitedStream(part.Open()), cancellation);
        _xml = XmlReader.Create(_bytes, new() { CloseInput = true, IgnoreComments = true, CheckCharacters = false });
    }

    public string Name => _xml.LocalName;

    public int Depth => _xml.Depth;

    public string? this[string attribute] => _xml.GetAttribute(attribute);

    public bool IsSet(string attribute) => this[attribute] is "1" or "true";

    public int? NumberOf(string attribute) => int.TryParse(this[attribute], null, out var number) ? number : null;

    /// <summary>An attribute that has a prefix, whichever it is.</summary>
    public string? Prefixed(string attribute)
    {
        string? value = null;
        while (_xml.MoveToNextAttribute())
        {
            value = _xml.Prefix != "" && _xml.LocalName == attribute ? _xml.Value : value;
        }

        _xml.MoveToElement();
        return value;
    }

    /// <summary>Moves to the next element inside the one at a depth. With none, it stops at that one's end.</summary>
    public bool MoveInside(int depth = -1)
    {
        if (_xml.Depth == depth && _xml.IsEmptyElement)
        {
            return false;
        }

        while (Step() && _xml.Depth > depth)
        {
            if (_xml.NodeType == XmlNodeType.Element)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The text of the current element, which is read to its end.</summary>
    public string ReadText()
    {
        var (text, depth) = ("", _xml.Depth);
        for (var isOpen = !_xml.IsEmptyElement; isOpen && Step() && _xml.Depth > depth;)
        {
            text = text.Length > TableLimits.MaxCellCharacters ? text : text + _xml.Value;
        }

        return text;
    }

    /// <summary>The text of a string's runs, without their phonetic guides. One that is too long is cut.</summary>
    public string ReadRichText()
    {
        _text.Clear();
        for (var (depth, isGuide) = (Depth, false); MoveInside(depth);)
        {
            isGuide = Depth == depth + 1 ? Name == "rPh" : isGuide;
            if (Name == "t" && !isGuide && _text.Length <= TableLimits.MaxCellCharacters)
            {
                // A character that XML cannot hold is written as in _x000D_.
                _text.Append(XmlConvert.DecodeName(ReadText()));
            }
        }

        return _text.ToString(0, Math.Min(_text.Length, TableLimits.MaxCellCharacters + 1));
    }

    public void Dispose()
    {
        _xml.Dispose();
        _bytes.Dispose();
    }

    private bool Step()
    {
        _cancellation.ThrowIfCancellationRequested();
        _bytes.Renew();
        return _xml.Read() && (_xml.Depth <= MaxDepth ? true : throw new XmlException());
    }
}
