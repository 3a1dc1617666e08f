# Algebras from text.  The text is split into tokens and parsed; it never reaches GAP's reader.

_LSAC.AlgebraOfText := function( caller, F, bytes )
  local source, declarations, isEmpty, algebra;
  source := _LSAC.NewSource( caller, F, bytes );
  source.tokens := _LSAC.Tokens( source );
  declarations := _LSAC.ReadDeclarations( source );
  isEmpty := ForAll( source.tokens, token -> token.kind in [ "break", "end" ] );
  source.hasOddLine := IsBound( declarations.odd );
  if isEmpty and RecNames( declarations ) = [] then
    source.next := Length( source.tokens );
    _LSAC.Unexpected( source, "brackets, structure equations or a line \"basis: ...\"" );
  elif not source.hasOddLine then
    declarations.odd := [];
  fi;
  source.equations := not isEmpty and ForAll( source.tokens, token -> not token.kind in [ "[", "]" ] );
  source.parameters := _LSAC.NamedParameters( F );
  source.vectors := rec();
  source.declared := rec();
  source.alphabets := rec();
  source.stems := [];
  source.dimension := 0;
  source.terms := 0;
  source.conductor := 1;
  if source.equations then
    algebra := _LSAC.ReadEquations( source, declarations );
  else
    algebra := _LSAC.ReadRelations( source, declarations );
  fi;
  _LSAC.CheckBrackets( caller, "the text", F, algebra.table, algebra.parities, algebra.names );
  return _LSAC.NewAlgebra( F, algebra.table, algebra.parities, algebra.names );
end;

InstallGlobalFunction( LieAlgebraByText, function( F, text )
  _LSAC.CheckCoefficientRing( "LieAlgebraByText", F );
  if not IsString( text ) then
    _LSAC.Error( "LieAlgebraByText", "<text> must be a string, not ", _LSAC.Shown( text ) );
  fi;
  return _LSAC.AlgebraOfText( "LieAlgebraByText", F, text );
end );

InstallGlobalFunction( ReadLieAlgebra, function( F, filename )
  local path, stream, bytes;
  _LSAC.CheckCoefficientRing( "ReadLieAlgebra", F );
  if not IsString( filename ) or filename = "" then
    _LSAC.Error( "ReadLieAlgebra", "<filename> must be the name of a file, not ", _LSAC.Shown( filename ) );
  fi;
  path := UserHomeExpand( CopyToStringRep( filename ) );
  stream := fail;
  if IsDirectoryPath( path ) <> true then
    stream := InputTextFile( path );
  fi;
  if stream = fail then
    _LSAC.Error( "ReadLieAlgebra", "there is no readable file \"", filename, "\"" );
  fi;
  bytes := ReadAll( stream, _LSAC.TextLimits.bytes + 1 );
  CloseStream( stream );
  if bytes = fail then
    bytes := "";
  fi;
  return _LSAC.AlgebraOfText( "ReadLieAlgebra", F, bytes );
end );
