# The options record.  Each key has a checking function in _LSAC.Options.

# The keys whose values do not go to the kernel as they are.
_LSAC.InterpretedOptions := [ "grading", "homogeneity", "moduleGrading" ];

# Functions( caller, C ) that turn those keys into the settings and the engine of a complex.
_LSAC.OptionSteps := [];

# What the settings start from.  Tests put `shortcuts := false` here.
_LSAC.DefaultSettings := rec( proof := true );

_LSAC.RefuseOption := function( caller, key, expected, value )
  _LSAC.Error( caller, "the option ", key, " must be ", expected, ", not ", _LSAC.Shown( value ) );
end;

_LSAC.Options.threads := function( caller, value )
  if not IsPosInt( value ) or value > 1024 then
    _LSAC.RefuseOption( caller, "threads", "an integer from 1 to 1024", value );
  fi;
  return value;
end;

_LSAC.Options.proof := function( caller, value )
  if value <> true and value <> false then
    _LSAC.RefuseOption( caller, "proof", "true or false", value );
  fi;
  return value;
end;

# <known> overridden by the checked <options>.
_LSAC.MergedOptions := function( caller, known, options )
  local merged, key;
  merged := ShallowCopy( known );
  for key in Set( RecNames( options ) ) do
    if not IsBound( _LSAC.Options.( key ) ) then
      _LSAC.Error( caller, "<options> has the unknown key ", key, "; the keys are ",
                   JoinStringsWithSeparator( Set( RecNames( _LSAC.Options ) ), ", " ) );
    fi;
    merged.( key ) := _LSAC.Options.( key )( caller, options.( key ) );
  od;
  return merged;
end;

_LSAC.ApplyOptions := function( caller, C )
  local key, step;
  C!.settings := ShallowCopy( _LSAC.DefaultSettings );
  for key in RecNames( C!.options ) do
    if not key in _LSAC.InterpretedOptions then
      C!.settings.( key ) := C!.options.( key );
    fi;
  od;
  for step in _LSAC.OptionSteps do
    step( caller, C );
  od;
end;

# Removes a last argument that is a record from <arguments>, and returns it.
_LSAC.TakeOptions := function( arguments )
  if arguments <> [] and IsRecord( Last( arguments ) ) then
    return Remove( arguments );
  fi;
  return rec();
end;

_LSAC.CheckDegree := function( caller, k )
  if not IsInt( k ) or k < 0 then
    _LSAC.Error( caller, "the degree <k> must be a non-negative integer, not ", _LSAC.Shown( k ) );
  fi;
end;
