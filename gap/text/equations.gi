# Reads structure equations: the list (0,0,12) of the differentials, or equations de^3 = e^1 ^ e^2.
# Since de(x,y) = -e([x,y]), both mean [e1,e2] = -e3.

# Whether the list begins with a parenthesis of its own, and not with that of a coefficient or sum.
_LSAC.IsEnclosedList := function( tokens )
  local depth, i;
  depth := 0;
  for i in [ 1 .. Length( tokens ) - 1 ] do
    if tokens[i].kind in [ "(", "{" ] then
      depth := depth + 1;
    elif tokens[i].kind in [ ")", "}" ] then
      depth := depth - 1;
    fi;
    if depth <= 0 or ( depth = 1 and tokens[i].kind in [ ",", ";" ] ) then
      return depth = 1;
    fi;
  od;
  return false;
end;

_LSAC.ReadDifferentialList := function( source )
  local enclosed, differentials, node, count;
  source.tokens := Filtered( source.tokens, token -> token.kind <> "break" );
  enclosed := _LSAC.IsEnclosedList( source.tokens ) and _LSAC.Accept( source, "(" );
  differentials := [];
  repeat
    node := _LSAC.ReadSum( source );
    count := 1;
    if node.kind = "power" and node.base.kind = "number" and node.base.text = "0" then
      count := node.exponent;
      node := node.base;
    fi;
    if count < 1 or Length( differentials ) + count > _LSAC.DimensionLimit then
      _LSAC.TextError( source, node.at, "expected from 1 to ", _LSAC.DimensionLimit, " entries" );
    fi;
    Append( differentials, ListWithIdenticalEntries( count, _LSAC.TwoForm( source, node ) ) );
  until not ( _LSAC.Accept( source, "," ) or _LSAC.Accept( source, ";" ) );
  if enclosed then
    if not _LSAC.Accept( source, ")" ) then
      _LSAC.Unexpected( source, "a comma or \")\"" );
    fi;
    _LSAC.SkipAll( source, [ ",", ";" ] );
  fi;
  _LSAC.Accept( source, "." );
  if _LSAC.Peek( source ).kind <> "end" then
    _LSAC.Unexpected( source, "the end of the list" );
  fi;
  return differentials;
end;

# The k of "de^k =", which is read; fail, without moving, if something else follows.
_LSAC.ReadDifferentialSide := function( source )
  local start, symbol;
  start := source.next;
  if _LSAC.Peek( source ).kind = "word" and _LSAC.Peek( source ).text[1] = 'd' then
    symbol := _LSAC.ReadName( source );
    if symbol.name = "d" and _LSAC.Peek( source ).kind = "word" then
      symbol := _LSAC.ReadName( source );
    else
      symbol.base := symbol.base{ [ 2 .. Length( symbol.base ) ] };
    fi;
    if _LSAC.Accept( source, "=" ) then
      symbol.kind := "form";
      return _LSAC.FormIndices( source, symbol, 1 )[1];
    fi;
  fi;
  source.next := start;
  return fail;
end;

_LSAC.ReadDifferentialEquations := function( source )
  local differentials, indices, node, k, new;
  differentials := [];
  _LSAC.SkipAll( source, _LSAC.Separators );
  while _LSAC.Peek( source ).kind <> "end" do
    indices := [];
    repeat
      Add( indices, _LSAC.ReadDifferentialSide( source ) );
    until Last( indices ) = fail;
    if indices = [ fail ] then
      _LSAC.Unexpected( source, "a bracket such as [x,y], or an equation such as de^3 = e^{12}" );
    fi;
    node := _LSAC.ReadSum( source );
    new := _LSAC.TwoForm( source, node );
    _LSAC.CountTerms( source, ( Length( indices ) - 1 ) * Length( new.forms ), node.at );
    for k in Difference( indices, [ fail ] ) do
      if IsBound( differentials[k] ) and differentials[k].row <> new.row then
        _LSAC.TextError( source, node.at, "this differential contradicts ",
                         _LSAC.PlaceText( source, differentials[k].at ),
                         "; expected one value for each form" );
      fi;
      differentials[k] := new;
    od;
    if not _LSAC.Peek( source ).kind in Concatenation( _LSAC.Separators, [ "end" ] ) then
      _LSAC.Unexpected( source, "\"+\", \"-\", a comma or a new line" );
    fi;
    _LSAC.SkipAll( source, _LSAC.Separators );
  od;
  return differentials;
end;

_LSAC.ReadEquations := function( source, declarations )
  local isList, differentials, forms, n, names, parities, table, k, t, pair, form;
  if declarations.odd <> [] then
    _LSAC.TextError( source, declarations.odd[1].at,
                     "expected brackets, since structure equations have no odd vectors" );
  fi;
  isList := ForAll( source.tokens, token -> token.kind <> "=" );
  if isList then
    differentials := _LSAC.ReadDifferentialList( source );
  else
    differentials := _LSAC.ReadDifferentialEquations( source );
  fi;
  forms := Concatenation( List( Compacted( differentials ), differential -> differential.forms ) );
  n := Length( differentials );
  if not isList then
    n := Maximum( n, MaximumList( List( forms, form -> Maximum( form.indices ) ), 0 ) );
  fi;
  names := _LSAC.NumberedNames( "e", n );
  if IsBound( declarations.basis ) then
    names := List( declarations.basis, symbol -> symbol.name );
    if Length( names ) < n or ( isList and Length( names ) > n ) then
      _LSAC.TextError( source, Last( Compacted( differentials ) ).at, "expected equations for the ",
                       Length( names ),
                       " vectors of the basis, found them for ", n );
    fi;
    n := Length( names );
  fi;
  form := First( forms, form -> Maximum( form.indices ) > n );
  if form <> fail then
    _LSAC.TextError( source, form.at, "expected indices from 1 to ", n, ", found ", Maximum( form.indices ) );
  fi;
  parities := _LSAC.BlockParities( n, 0 );
  table := _LSAC.EmptyTable( n, n );
  for k in PositionsBound( differentials ) do
    for t in [ 1 .. Length( differentials[k].row[1] ) ] do
      pair := differentials[k].row[1][t];
      _LSAC.SetBracket( table, parities, pair[1], pair[2], [
        Concatenation( table[ pair[1] ][ pair[2] ][1], [ k ] ),
        Concatenation( table[ pair[1] ][ pair[2] ][2], [ -differentials[k].row[2][t] ] ) ] );
    od;
  od;
  return rec( names := names, parities := parities, table := table );
end;
