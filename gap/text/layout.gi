# Takes the layout out of a list of tokens: fonts, breaks inside a formula, and a title.

# Gives each word the alphabet of a font just before it, so that P and \mathcal{P} are not confused.
_LSAC.WithAlphabets := function( tokens )
  local alphabet, token;
  alphabet := "";
  for token in tokens do
    if token.kind in [ "font", "old font" ] and IsBound( _LSAC.Alphabets.( token.text ) ) then
      alphabet := _LSAC.Alphabets.( token.text );
    elif not token.kind in [ "{", "accent" ] then
      token.alphabet := alphabet;
      alphabet := "";
    fi;
  od;
  return tokens;
end;

# Fonts go with their braces.  Braces around a comma, other than an index, are the bracket {x,y}.
_LSAC.WithoutFonts := function( tokens )
  local kept, open, i, token, group;
  kept := [];
  open := [];
  for i in [ 1 .. Length( tokens ) ] do
    token := tokens[i];
    group := Last( open );
    if token.kind in [ "(", "[", "{" ] then
      Add( open, token );
      token.index := i > 1 and tokens[ i - 1 ].kind in [ "_", "^" ];
      if token.kind = "{" and not token.index
         and ( tokens[ i + 1 ].kind in [ "old font", "}" ]
               or ( i > 1 and tokens[ i - 1 ].kind = "font" ) ) then
        token.kind := "font";
      fi;
    elif token.kind in [ ")", "]", "}" ] and group <> fail then
      Remove( open );
      if token.kind = "}" and group.kind = "font" then
        token.kind := "font";
      elif token.kind = "}" and IsBound( group.curly ) then
        token.kind := "]";
      fi;
    elif token.kind = "," and group <> fail and group.kind = "{" and not group.index then
      group.kind := "[";
      group.curly := true;
    fi;
    if not ( token.kind in [ "font", "old font" ]
             or ( token.kind = "break" and group <> fail and group.kind <> "font" ) ) then
      Add( kept, token );
    fi;
  od;
  return kept;
end;

# A formula goes on after a break if an operator stands before it, or after it; but a sign may also
# begin a new relation.
_LSAC.WithoutInnerBreaks := function( tokens )
  local kept, i, next, ahead;
  kept := [];
  for i in [ 1 .. Length( tokens ) ] do
    if tokens[i].kind = "break" then
      next := tokens[ i + 1 ].kind;
      if next in [ "break", "=", "wedge" ]
         or ( kept <> [] and Last( kept ).kind in [ "+", "-", "*", "/", "=", "wedge" ] ) then
        continue;
      elif next in [ "+", "-" ] then
        ahead := i + 1;
        while not tokens[ ahead ].kind in [ "break", "end", ",", ";", "[" ] do
          ahead := ahead + 1;
        od;
        if tokens[ ahead ].kind <> "[" then
          continue;
        fi;
      fi;
    fi;
    Add( kept, tokens[i] );
  od;
  return kept;
end;

# The name of the algebra may come first: "g = (0,0,12)", "g = < ... >", "g: [x,y] = z".
_LSAC.WithoutTitle := function( tokens )
  local first, mark, rest, opening;
  first := First( tokens, token -> token.kind <> "break" );
  if first.kind <> "word" or LowercaseString( first.text ) in [ "basis", "odd" ] then
    return tokens;
  fi;
  mark := PositionProperty( tokens, token -> token.at > first.at
    and not token.kind in [ "word", "number", "_", "^", "{", "}", "(", ")", ",", "+", "-", "'" ] );
  if not tokens[ mark ].kind in [ "=", ":" ] then
    return tokens;
  fi;
  rest := tokens{ [ PositionProperty( tokens, token -> token.kind <> "break", mark ) .. Length( tokens ) ] };
  opening := rest[1].kind;
  if opening = "<" or ( opening = "[" and tokens[ mark ].kind = ":" )
     or ( opening = "(" and _LSAC.IsEnclosedList( rest ) ) then
    return rest;
  fi;
  return tokens;
end;

# "< x, y, z | [x,y] = z >" is a line "basis: x, y, z" and the relations.
_LSAC.WithoutAngles := function( tokens )
  local marks, as;
  marks := PositionsProperty( tokens, token -> token.kind in [ "<", "|", ">" ] );
  if List( tokens{ marks }, token -> token.kind ) <> [ "<", "|", ">" ] then
    return tokens;
  fi;
  as := { mark, kind, text } -> rec( kind := kind, text := text, at := tokens[ mark ].at, glued := false );
  tokens{ marks } := List( marks, mark -> as( mark, ";", tokens[ mark ].text ) );
  tokens[ marks[1] ] := as( marks[1], ":", ":" );
  Add( tokens, as( marks[1], "word", "basis" ), marks[1] );
  return tokens;
end;

_LSAC.Tokens := source -> _LSAC.WithoutAngles( _LSAC.WithoutTitle(
  _LSAC.WithoutInnerBreaks( _LSAC.WithoutFonts( _LSAC.WithAlphabets( _LSAC.RawTokens( source ) ) ) ) ) );

# The readers stand at source.tokens[ source.next ], and never pass the token "end".

_LSAC.Peek := source -> source.tokens[ source.next ];

_LSAC.Take := function( source )
  source.next := source.next + 1;
  return source.tokens[ source.next - 1 ];
end;

_LSAC.Accept := function( source, kind )
  if source.tokens[ source.next ].kind = kind then
    source.next := source.next + 1;
    return true;
  fi;
  return false;
end;

_LSAC.SkipAll := function( source, kinds )
  while _LSAC.Peek( source ).kind in kinds do
    source.next := source.next + 1;
  od;
end;

_LSAC.Unexpected := function( source, expected )
  local token, found;
  token := _LSAC.Peek( source );
  if token.kind = "end" then
    found := "the end of the text";
  elif token.kind = "break" and token.text[1] in "\r\nb\\" then
    found := "the end of the line";
  else
    found := _LSAC.Shown( token.text );
  fi;
  _LSAC.TextError( source, token.at, "expected ", expected, ", found ", found );
end;

_LSAC.Expect := function( source, kind )
  if not _LSAC.Accept( source, kind ) then
    _LSAC.Unexpected( source, Concatenation( "\"", kind, "\"" ) );
  fi;
end;
