namespace AllYouCanEat.Tables.Cases;

/// <summary>Why a row cannot be a dish.</summary>
/// <param name="Column">The cell, from 0.</param>
/// <param name="Message">A sentence that says what was expected and what was found.</param>
/// <param name="Option">The option that chooses the cell's column, if the table can do without that.</param>
internal sealed record RowFault(int Column, string Message, string? Option = null);
