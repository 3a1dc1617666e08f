# The options that bound and protect a long computation.  The kernel obeys them.

_LSAC.Options.memoryLimit := function( caller, value )
  if not IsPosInt( value ) then
    _LSAC.RefuseOption( caller, "memoryLimit", "a positive integer, in bytes", value );
  fi;
  return value;
end;

_LSAC.Options.checkpoint := function( caller, value )
  if IsDirectory( value ) then
    value := Filename( value, "" );
  elif not IsString( value ) or value = "" or '\000' in value then
    _LSAC.RefuseOption( caller, "checkpoint", "a directory or the name of one", value );
  fi;
  return Immutable( CopyToStringRep( UserHomeExpand( value ) ) );
end;
