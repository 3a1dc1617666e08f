# The record that holds all internals, and the one door to the kernel.

BindGlobal( "_LSAC", rec() );

DeclareInfoClass( "InfoLSAC" );

# Option name -> function( caller, value ), which returns the checked value.
_LSAC.Options := rec();

# Raises "caller: ...".  Strings are printed as they are, other objects by Print.
_LSAC.Error := function( caller, text... )
  CallFuncList( ErrorNoReturn, Concatenation( [ caller, ": " ], text ) );
end;

# How an error message shows the value that it refuses.
_LSAC.Shown := function( value )
  local text, stream;
  text := "";
  stream := OutputTextString( text, false );
  SetPrintFormattingStatus( stream, false );
  if IsString( value ) and value <> [] then
    PrintTo( stream, "\"", value, "\"" );
  elif IsFunction( value ) then
    PrintTo( stream, "a function" );
  elif IsField( value ) or IsPolynomialRing( value ) or IsZmodnZObjNonprimeCollection( value ) then
    PrintTo( stream, value );
  elif IsFLMLOR( value ) and IsAlgebra( value ) then
    PrintTo( stream, "an algebra" );
  elif IsDomain( value ) and not ViewString( value ) in [ "<object>", "<magma>" ] then
    PrintTo( stream, StripLineBreakCharacters( ViewString( value ) ) );
  else
    PrintTo( stream, value );
  fi;
  CloseStream( stream );
  text := NormalizedWhitespace( text );
  if Length( text ) > 60 then
    return Concatenation( text{ [ 1 .. 57 ] }, "..." );
  fi;
  return text;
end;

# init.g loads the extension first; its one global moves in here.
_LSAC.Kernel := LSAC_KERNEL;
MakeReadWriteGlobal( "LSAC_KERNEL" );
UnbindGlobal( "LSAC_KERNEL" );

# After Ctrl-C the kernel gives up, GAP opens its break loop at the next
# statement, and `return;` comes back here to call again.  The kernel has kept
# the finished blocks.
_LSAC.Call := function( caller, name, arguments... )
  local log, result;
  log := false;
  if InfoLevel( InfoLSAC ) > 0 then
    log := function( line )
      Info( InfoLSAC, 1, caller, ": ", line );
    end;
  fi;
  repeat
    result := _LSAC.Kernel( name, arguments, log );
  until not ( IsRecord( result ) and IsBound( result.interrupted ) );
  if IsRecord( result ) and IsBound( result.error ) then
    _LSAC.Error( caller, result.error );
  fi;
  return result;
end;
