# Reads words, numbers, quoted names, Unicode characters and LaTeX commands off the bytes of a text.
# Each function starts at source.at and moves it.

_LSAC.NextByte := function( source, ahead )
  if source.at + ahead > Length( source.text ) then
    return '\n';
  fi;
  return source.text[ source.at + ahead ];
end;

_LSAC.ScanWhile := function( source, test )
  local text, start, at;
  text := source.text;
  start := source.at;
  at := start;
  while at <= Length( text ) and test( text[ at ] ) do
    at := at + 1;
  od;
  source.at := at;
  return text{ [ start .. at - 1 ] };
end;

_LSAC.IsLetterOrDigit := c -> IsAlphaChar( c ) or IsDigitChar( c );

# GAP breaks long lines of output with a backslash, even inside a name or a number.
_LSAC.ScanOverBreaks := function( source, test )
  local text;
  text := _LSAC.ScanWhile( source, test );
  while _LSAC.NextByte( source, 0 ) = '\\' and _LSAC.NextByte( source, 1 ) in "\r\n" do
    source.at := source.at + 1;
    _LSAC.ScanWhile( source, c -> c in "\r\n" );
    Append( text, _LSAC.ScanWhile( source, test ) );
  od;
  return text;
end;

# Goes on over a point and digits, as in 0.5 and v.1.
_LSAC.ScanWithPoint := function( source, test )
  local text;
  text := _LSAC.ScanOverBreaks( source, test );
  if _LSAC.NextByte( source, 0 ) = '.' and IsDigitChar( _LSAC.NextByte( source, 1 ) ) then
    source.at := source.at + 1;
    return Concatenation( text, ".", _LSAC.ScanOverBreaks( source, IsDigitChar ) );
  fi;
  return text;
end;

_LSAC.ScanQuoted := function( source )
  local start, name;
  start := source.at;
  name := "";
  source.at := start + 1;
  while _LSAC.NextByte( source, 0 ) <> '"' do
    if _LSAC.NextByte( source, 0 ) = '\\' then
      source.at := source.at + 1;
    fi;
    if _LSAC.NextByte( source, 0 ) < ' ' then
      _LSAC.TextError( source, start, "expected the quotation mark that closes this one" );
    fi;
    Add( name, source.text[ source.at ] );
    source.at := source.at + 1;
  od;
  if name = "" then
    _LSAC.TextError( source, start, "expected a name between the quotation marks" );
  fi;
  source.at := source.at + 1;
  return name;
end;

# The code point at source.at, which is not moved; fail unless the bytes there are UTF-8.
_LSAC.PeekCode := function( source )
  local lead, length, code, i;
  lead := IntChar( _LSAC.NextByte( source, 0 ) );
  length := PositionProperty( [ 194, 224, 240, 245, 256 ], bound -> lead < bound );
  if length in [ 1, 5 ]
     or not ForAll( [ 1 .. length - 1 ], i -> _LSAC.IsContinuationByte( _LSAC.NextByte( source, i ) ) ) then
    return fail;
  fi;
  code := lead mod 2 ^ ( 7 - length );
  for i in [ 1 .. length - 1 ] do
    code := 64 * code + IntChar( _LSAC.NextByte( source, i ) ) mod 64;
  od;
  if Length( _LSAC.UTF8OfCode( code ) ) <> length then
    return fail;
  fi;
  return code;
end;

_LSAC.ScanUnicode := function( source )
  local code, mark, digits;
  code := _LSAC.PeekCode( source );
  if code = fail then
    _LSAC.TextError( source, source.at, "expected UTF-8 or UTF-16, found the byte 0x",
                     HexStringInt( IntChar( source.text[ source.at ] ) ), "; save the text as UTF-8" );
  fi;
  for mark in [ "_", "^" ] do
    digits := "";
    while code in _LSAC.ScriptDigits.( mark ) do
      Append( digits, String( Position( _LSAC.ScriptDigits.( mark ), code ) - 1 ) );
      source.at := source.at + Length( _LSAC.UTF8OfCode( code ) );
      code := _LSAC.PeekCode( source );
    od;
    if digits <> "" then
      return [ [ mark, mark ], [ "number", digits ] ];
    fi;
  od;
  if not IsBound( _LSAC.UnicodeCharacters.( code ) ) then
    _LSAC.TextError( source, source.at, "expected a name, a number or an operator, found the character U+",
                     ReplacedString( String( HexStringInt( code ), 4 ), " ", "0" ) );
  fi;
  source.at := source.at + Length( _LSAC.UTF8OfCode( code ) );
  return _LSAC.UnicodeCharacters.( code );
end;

# Skips and returns what stands between <open> and <close>, if that follows and passes the test.
_LSAC.SkipArgument := function( source, open, close, test )
  local start, inside;
  start := source.at;
  if _LSAC.NextByte( source, 0 ) = open then
    source.at := start + 1;
    inside := _LSAC.ScanWhile( source, c -> c <> close and c <> open and c >= ' ' );
    if _LSAC.NextByte( source, 0 ) = close and test( inside ) then
      source.at := source.at + 1;
      return inside;
    fi;
  fi;
  source.at := start;
  return "";
end;

_LSAC.ScanCommand := function( source )
  local start, name, meaning;
  start := source.at;
  source.at := start + 1;
  name := _LSAC.ScanWhile( source, IsAlphaChar );
  if name = "" and _LSAC.NextByte( source, 0 ) in "\r\n" then
    return [];
  elif name = "" and _LSAC.NextByte( source, 0 ) in List( [ 32 .. 126 ], CharInt ) then
    name := [ source.text[ source.at ] ];
    source.at := source.at + 1;
  fi;
  if name = "" or Length( name ) > 20 or not IsBound( _LSAC.LaTeXCommands.( name ) ) then
    _LSAC.TextError( source, start, "expected a LaTeX command of formulas, such as \\frac or \\wedge, found ",
                     _LSAC.Shown( Concatenation( "\\", name ) ) );
  fi;
  meaning := _LSAC.LaTeXCommands.( name );
  if name = "\\" then
    _LSAC.SkipArgument( source, '[', ']', length -> length <> "" and length[1] in "0123456789.-" );
  elif name = "{" then
    # A brace before an environment only gathers its lines.
    _LSAC.ScanWhile( source, c -> c in " \t\r\n" );
    if IsMatchingSublist( source.text, "\\begin", source.at ) then
      return [];
    fi;
  elif meaning = [ [ "markup", name ] ] then
    if _LSAC.SkipArgument( source, '{', '}', ReturnTrue ) in [ "array", "tabular", "alignat",
                                                               "alignat*" ] then
      _LSAC.SkipArgument( source, '{', '}', ReturnTrue );
    fi;
    return [];
  elif meaning = [ [ "frac", name ] ] then
    # As in \frac12, an argument without braces is a single digit.
    meaning := ShallowCopy( meaning );
    _LSAC.ScanWhile( source, c -> c = ' ' );
    while Length( meaning ) < 3 and IsDigitChar( _LSAC.NextByte( source, 0 ) ) do
      Add( meaning, [ "number", [ source.text[ source.at ] ] ] );
      source.at := source.at + 1;
    od;
  fi;
  return meaning;
end;

_LSAC.SkipLanguage := function( source )
  local start;
  start := source.at;
  _LSAC.ScanWhile( source, IsAlphaChar );
  if not _LSAC.NextByte( source, 0 ) in "\r\n" then
    source.at := start;
  fi;
end;
