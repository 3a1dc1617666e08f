# The axioms of algebras and modules: the kernel checks them, and this file words the faults.
#
# <labels> has the components algebra and module, which say how the arguments are called, and
# names and moduleNames, functions that return the names of the basis vectors.  With the
# component matrices, a fault of the action mentions transposed matrices that have none.

_LSAC.SuperSign := { a, b } -> 1 - 2 * ( a * b mod 2 );

_LSAC.AlgebraFault := function( fault, structure, codec, labels )
  local names, parities, super, pair;
  names := labels.names(){ fault.indices };
  parities := structure.parities{ fault.indices };
  super := [ "", "super " ][ Maximum( structure.parities ) + 1 ];
  pair := _LSAC.Joined( "[", names[1], ",", names[2], "]" );
  if fault.kind = "jacobi" then
    return [ " breaks the ", super, "Jacobi identity at (", JoinStringsWithSeparator( names, ", " ),
             "): the sum is ",
             _LSAC.RowText( codec.decodeRows( [ fault.sum ] )[1], labels.names(), _LSAC.Plain ) ];
  elif fault.kind = "parity" then
    return [ " breaks parity: ", pair, " must be ", [ "even", "odd" ][ Sum( parities ) mod 2 + 1 ] ];
  elif fault.kind = "scalar" then
    return [ " has a coefficient in ", pair, " that does not lie in ", _LSAC.Shown( codec.domain ) ];
  elif fault.indices[1] = fault.indices[2] then
    return [ " breaks ", super, "skew-symmetry: ", pair, " must be 0" ];
  fi;
  return [ " breaks ", super, "skew-symmetry: ", pair, " must be ", [ "-", "" ][ Product( parities ) + 1 ],
           "[", names[2], ",", names[1], "]" ];
end;

_LSAC.ModuleFault := function( caller, fault, structure, codec, labels )
  local x, y, v, text, transposed;
  x := labels.names()[ fault.indices[1] ];
  v := labels.moduleNames()[ Last( fault.indices ) ];
  if fault.kind = "scalar" then
    return [ " has a coefficient in ", x, ".", v, " that does not lie in ", _LSAC.Shown( codec.domain ) ];
  elif fault.kind = "module_parity" then
    return [ " breaks parity: ", x, ".", v, " must be ", [ "even", "odd" ][ 1 +
      ( structure.parities[ fault.indices[1] ] + structure.moduleParities[ fault.indices[2] ] ) mod 2 ] ];
  fi;
  y := labels.names()[ fault.indices[2] ];
  text := [ " is not a module: [", x, ",", y, "].", v, " <> ", x, ".(", y, ".", v, ")",
            [ " - ", " + " ][ Product( structure.parities{ fault.indices{ [ 1, 2 ] } } ) + 1 ],
            y, ".(", x, ".", v, ")" ];
  if IsBound( labels.matrices ) then
    transposed := ShallowCopy( structure );
    transposed.action := List( structure.action,
                               line -> _LSAC.TransposedRows( line, structure.moduleDimension ) );
    if _LSAC.Call( caller, "check", transposed ) = true then
      Add( text, "; the transposed matrices are one" );
    fi;
  fi;
  return text;
end;

_LSAC.CheckStructure := function( caller, structure, codec, labels )
  local fault, text;
  fault := _LSAC.Call( caller, "check", structure );
  if fault = true then
    return;
  elif StartsWith( fault.kind, "module" ) or ( fault.kind = "scalar" and fault.table = "action" ) then
    text := Concatenation( [ labels.module ], _LSAC.ModuleFault( caller, fault, structure, codec, labels ) );
  else
    text := Concatenation( [ labels.algebra ], _LSAC.AlgebraFault( fault, structure, codec, labels ) );
  fi;
  _LSAC.Error( caller, CallFuncList( _LSAC.Joined, text ) );
end;

# The same for tables with entries in the ring <F>.  <module> is fail, or has the components
# dimension, action and parities (which may be fail).
_LSAC.CheckTables := function( caller, F, table, parities, module, labels )
  local codec, structure;
  if module = fail then
    module := rec( dimension := 1, action := [], parities := fail );
  fi;
  codec := _LSAC.Codec( caller, [ [ "F", F ] ], {} ->
    Concatenation( _LSAC.ScalarsOfTable( table ), _LSAC.ScalarsOfTable( module.action ) ) );
  structure := rec( field := codec.field, parities := parities, brackets := codec.encodeTable( table ),
                    moduleDimension := module.dimension, action := codec.encodeTable( module.action ) );
  if module.parities <> fail then
    structure.moduleParities := module.parities;
  fi;
  _LSAC.CheckStructure( caller, structure, codec, labels );
end;

_LSAC.CheckBrackets := function( caller, label, F, table, parities, names )
  local i;
  _LSAC.CheckTables( caller, F, table, parities, fail, rec( algebra := label, names := {} -> names ) );
  # The Jacobi identity only gives 3 [x,[x,x]] = 0.  It makes the cube additive in characteristic 3,
  # so that basis vectors suffice.
  if Characteristic( F ) = 3 then
    for i in Positions( parities, 1 ) do
      if _LSAC.CombinedRows( table[i][i][2], table[i]{ table[i][i][1] } )[1] <> [] then
        _LSAC.Error( caller, label, " breaks the super Jacobi identity: [", names[i], ",[", names[i], ",",
                     names[i], "]] must be 0" );
      fi;
    od;
  fi;
end;
