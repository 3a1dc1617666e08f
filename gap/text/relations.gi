# Reads brackets: relations such as [x,y] = z and [a,b] = -[c,d] = 2z.
# Returns rec( names, parities, table ), as the reader of structure equations does.

_LSAC.Separators := Immutable( [ ",", ";", ".", "break" ] );

# Which names are vectors must be known before any right-hand side is read.
_LSAC.DeclareVectors := function( source, declarations )
  local symbol;
  if IsBound( declarations.basis ) then
    for symbol in declarations.basis do
      _LSAC.DeclareVector( source, symbol );
    od;
    source.basis := List( declarations.basis, symbol -> symbol.name );
  fi;
  for symbol in declarations.odd do
    _LSAC.DeclareVector( source, symbol );
  od;
  while _LSAC.Peek( source ).kind <> "end" do
    if _LSAC.Peek( source ).kind = "[" then
      for symbol in _LSAC.ReadBracket( source ).pair do
        _LSAC.DeclareVector( source, symbol );
      od;
    else
      _LSAC.Take( source );
    fi;
  od;
  source.next := 1;
  source.lastVector := 0;
end;

# Says so at once if a line is a title or a remark.
_LSAC.CheckBracketAhead := function( source )
  local ahead;
  ahead := source.next;
  while not source.tokens[ ahead ].kind in [ "[", "=", ",", ";", "break", "end" ] do
    ahead := ahead + 1;
  od;
  if source.tokens[ ahead ].kind <> "[" then
    _LSAC.Unexpected( source, "a bracket such as [x,y], or \"#\" before a comment" );
  fi;
end;

# rec( brackets := [ [ node, coefficient ], ... ], value, at ), where the value begins at the byte <at>.
_LSAC.ReadRelation := function( source )
  local relation, start, side;
  _LSAC.CheckBracketAhead( source );
  relation := rec( brackets := [] );
  repeat
    start := _LSAC.Peek( source );
    side := _LSAC.NodeValue( source, _LSAC.ReadSum( source ), 0, false );
    if IsRecord( side ) and ForAny( side.nodes, node -> node.kind = "bracket" ) then
      if Length( side.nodes ) > 1 or IsZero( side.coefficients[1] ) then
        _LSAC.TextError( source, start.at, "expected a single bracket on this side of the relation" );
      elif _LSAC.Peek( source ).kind <> "=" then
        _LSAC.Unexpected( source, "\"=\" and the value of the bracket" );
      fi;
      Add( relation.brackets, [ side.nodes[1], side.coefficients[1] ] );
    elif relation.brackets = [] then
      _LSAC.TextError( source, start.at, "expected a bracket such as [x,y] first" );
    else
      relation.value := _LSAC.AsCombination( source, side, start.at );
      relation.at := start.at;
    fi;
  until IsBound( relation.value ) or not _LSAC.Accept( source, "=" );
  if not _LSAC.Peek( source ).kind in Concatenation( _LSAC.Separators, [ "[", "end" ] ) then
    _LSAC.Unexpected( source, "\"+\", \"-\", a comma or a new line" );
  fi;
  return relation;
end;

# Without a declared basis any name is a vector.  Returns what else it more likely is, or fail.
_LSAC.OtherReading := function( source, name )
  local cut, rest, parts;
  cut := PositionSublist( name, "_{" );
  if cut <> fail and Length( name ) > cut + 4 and IsAlphaChar( name[ cut + 2 ] ) and name[ cut + 3 ] in "+-"
     and IsDigitChar( name[ cut + 4 ] ) then
    return "a number as its index";
  elif IsBound( source.declared.( name ) ) or Filtered( name, IsAlphaChar ) in _LSAC.GreekLetters then
    return fail;
  fi;
  cut := PositionSublist( name, "^{" );
  if cut <> fail and IsBound( source.vectors.( name{ [ 1 .. cut - 1 ] } ) ) then
    return "no power of a vector";
  fi;
  for cut in [ 1 .. Minimum( 2, Length( name ) - 1 ) ] do
    rest := name{ [ cut + 1 .. Length( name ) ] };
    parts := _LSAC.StemAndNumber( rest );
    if ForAll( name{ [ 1 .. cut + 1 ] }, IsAlphaChar ) and not IsBound( source.vectors.( name{ [ 1 ] } ) )
       and ( IsBound( source.vectors.( rest ) ) or ( parts[2] <> "" and parts[1] in source.stems ) ) then
      return Concatenation( name{ [ 1 ] }, " as a parameter of the field" );
    fi;
  od;
  return fail;
end;

# Without a declared basis: by number if the names differ only in that, else by first appearance.
_LSAC.OrderedNames := function( source )
  local names, name, parts;
  if IsBound( source.basis ) then
    return source.basis;
  fi;
  names := Set( RecNames( source.vectors ) );
  StableSortBy( names, name -> source.vectors.( name ) );
  name := First( names, name -> source.text[ source.vectors.( name ) ] <> '"'
                                and _LSAC.OtherReading( source, name ) <> fail );
  if name <> fail then
    _LSAC.TextError( source, source.vectors.( name ), _LSAC.Shown( name ), " is ambiguous; expected ",
                     _LSAC.OtherReading( source, name ), ", or the name in a line \"basis: ...\"" );
  fi;
  parts := List( names, _LSAC.StemAndNumber );
  if ForAll( parts, part -> part[1] = parts[1][1] and part[2] <> "" ) then
    StableSortParallel( List( parts, part -> Int( part[2] ) ), names );
  fi;
  return names;
end;

# <algebra> also has numbers, which maps names to positions, and given[i][j], the byte of a known bracket.
_LSAC.EnterBracket := function( source, algebra, node, row )
  local i, j, text, parity, wrong;
  i := algebra.numbers.( node.pair[1].name );
  j := algebra.numbers.( node.pair[2].name );
  text := {} -> _LSAC.Joined( "[", algebra.names[i], ",", algebra.names[j], "]" );
  parity := ( algebra.parities[i] + algebra.parities[j] ) mod 2;
  wrong := First( row[1], k -> algebra.parities[k] <> parity );
  if node.curly and algebra.hasSquareBrackets and algebra.parities[i] * algebra.parities[j] = 0 then
    _LSAC.TextError( source, node.at,
                     "expected two odd vectors in braces; list them in a line \"odd: ...\"" );
  elif node.curly and not source.hasOddLine then
    _LSAC.TextError( source, node.at, "braces are ambiguous; expected a line \"odd: ...\", with the odd ",
                     "vectors for anticommutators, or empty for Poisson brackets" );
  elif wrong <> fail then
    _LSAC.TextError( source, node.at, text(), " breaks parity: expected ", [ "even", "odd" ][ parity + 1 ],
                     " vectors in its value, found ", algebra.names[ wrong ] );
  elif i = j and algebra.parities[i] = 0 and row[1] <> [] then
    _LSAC.TextError( source, node.at, text(), " breaks skew-symmetry: expected 0, or ", algebra.names[i],
                     " in a line \"odd: ...\"" );
  elif IsBound( algebra.given[i][j] ) and algebra.table[i][j] <> row then
    _LSAC.TextError( source, node.at, text(), " contradicts ", _LSAC.PlaceText( source, algebra.given[i][j] ),
                     ": expected ", _LSAC.RowText( algebra.table[i][j], algebra.names, _LSAC.Plain ),
                     ", found ",
                     _LSAC.RowText( row, algebra.names, _LSAC.Plain ) );
  fi;
  _LSAC.SetBracket( algebra.table, algebra.parities, i, j, row );
  algebra.given[i][j] := node.at;
  algebra.given[j][i] := node.at;
end;

_LSAC.ReadRelations := function( source, declarations )
  local relations, names, algebra, i, relation, bracket, value;
  _LSAC.DeclareVectors( source, declarations );
  relations := [];
  _LSAC.SkipAll( source, _LSAC.Separators );
  while _LSAC.Peek( source ).kind <> "end" do
    Add( relations, _LSAC.ReadRelation( source ) );
    _LSAC.SkipAll( source, _LSAC.Separators );
  od;
  names := _LSAC.OrderedNames( source );
  algebra := rec( names := names, parities := _LSAC.BlockParities( Length( names ), 0 ), numbers := rec(),
    table := _LSAC.EmptyTable( Length( names ), Length( names ) ), given := List( names, name -> [] ),
    hasSquareBrackets := ForAny( source.tokens, token -> token.kind = "[" and not IsBound( token.curly ) ) );
  for i in [ 1 .. Length( names ) ] do
    algebra.numbers.( names[i] ) := i;
  od;
  for i in List( declarations.odd, symbol -> algebra.numbers.( symbol.name ) ) do
    algebra.parities[i] := 1;
  od;
  _LSAC.CheckOddVectorsAllowed( source.caller, source.field, algebra.parities );
  for relation in relations do
    _LSAC.CountTerms( source, Length( relation.brackets ) * Length( relation.value.nodes ), relation.at );
    for bracket in relation.brackets do
      value := _LSAC.Combination( relation.value.nodes, relation.value.coefficients
                                  * _LSAC.Reciprocal( source, bracket[2], bracket[1].at ) );
      _LSAC.EnterBracket( source, algebra, bracket[1],
                          _LSAC.RowOfValue( source, value, node -> algebra.numbers.( node.name ),
                                            relation.at ) );
    od;
  od;
  return algebra;
end;
