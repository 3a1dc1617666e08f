# The record that benchmarks measure with, for a time limit in seconds.
return function( limit )
  local Bench, io, kilobytes, rounded, inChild;

  if LoadPackage( "IO", false ) <> true then
    Error( "the benchmarks need the GAP package IO (Debian's gap-io)" );
  fi;
  io := { name, arguments... } -> CallFuncList( ValueGlobal( Concatenation( "IO_", name ) ), arguments );

  kilobytes := function( key )
    local status, line;
    status := InputTextFile( "/proc/self/status" );
    repeat
      line := ReadLine( status );
    until StartsWith( line, key );
    CloseStream( status );
    return Int( Filtered( line, IsDigitChar ) );
  end;

  # To three significant digits.
  rounded := function( x )
    local places, digits;
    places := First( [ 0 .. 9 ], n -> x * 10^n >= 100 or n = 9 );
    digits := String( Int( x * 10^places + 1/2 ) );
    digits := Concatenation( ListWithIdenticalEntries( Maximum( 0, places + 1 - Length( digits ) ), '0' ), digits );
    if places > 0 then
      Add( digits, '.', Length( digits ) - places + 1 );
    fi;
    return digits;
  end;

  # A result of the form rec( seconds, megabytes, value ) was measured by another program,
  # and fail says that this ran out of time.
  inChild := function( job )
    local before, start, value;
    # A collection touches the workspace, which would otherwise be copied on the job's time.
    GASMAN( "collect" );
    before := kilobytes( "VmRSS" );
    start := NanosecondsSinceEpoch();
    value := job();
    if value = fail or ( IsRecord( value ) and IsBound( value.seconds ) ) then
      return value;
    fi;
    return rec( seconds := ( NanosecondsSinceEpoch() - start ) / 10^9,
                megabytes := QuoInt( kilobytes( "VmHWM" ) - before, 1024 ), value := value );
  end;

  Bench := rec( limit := limit, Rounded := rounded );

  Bench.Skip := function( label, why )
    Print( label, ": SKIPPED, ", why, "\n" );
  end;

  # The HAP in the folder that the environment variable HAP names, or else the installed one.
  Bench.LoadHAP := function()
    local folder, above, needed, beside;
    if IsBound( GAPInfo.SystemEnvironment.HAP ) and GAPInfo.SystemEnvironment.HAP <> "" then
      folder := GAPInfo.SystemEnvironment.HAP;
      if Filename( [ Directory( folder ) ], "PackageInfo.g" ) = fail then
        Error( "HAP must name the folder of that package, but ", folder, " has no PackageInfo.g" );
      fi;
      SetPackagePath( "hap", folder );
      # What it needs and GAP lacks may lie beside it.
      above := Concatenation( folder, "/../" );
      for needed in List( PackageInfo( "hap" )[1].Dependencies.NeededOtherPackages,
                          pair -> LowercaseString( pair[1] ) ) do
        beside := First( DirectoryContents( above ), name -> SplitString( LowercaseString( name ), "-" )[1] = needed );
        if PackageInfo( needed ) = [] and beside <> fail then
          SetPackagePath( needed, Concatenation( above, beside ) );
        fi;
      od;
      if LoadPackage( "hap", false ) <> true then
        Error( "the HAP in ", folder, " does not load; it needs ",
               List( PackageInfo( "hap" )[1].Dependencies.NeededOtherPackages, pair -> pair[1] ) );
      fi;
    elif LoadPackage( "hap", false ) <> true then
      return false;
    fi;
    Print( "HAP is version ", GAPInfo.PackagesLoaded.hap[2], "\n" );
    return true;
  end;

  # Wall time and the growth of peak memory, in a forked child; fail if it does not finish.
  # Jobs below a second are repeated, and the median of five counts.
  Bench.Measure := function( label, job )
    local results, child;
    results := [];
    repeat
      child := io( "CallWithTimeout", rec( seconds := limit ), inChild, job );
      if child[1] = fail then
        Error( label, ": the job failed" );
      elif child[1] = false or child[2] = fail then
        Print( label, ": no result within ", limit, " s\n" );
        return fail;
      fi;
      Add( results, child[2] );
    until results[1].seconds > 1 or Length( results ) = 5;
    SortBy( results, result -> result.seconds );
    child := results[ QuoInt( Length( results ) + 1, 2 ) ];
    Print( label, ": ", rounded( child.seconds ), " s, ", child.megabytes, " MB, ", child.value, "\n" );
    return child;
  end;

  # The value of job().  From its log it prints what more ranks would gain: each repeats all that lies
  # outside the tasks, and no task is shared.  The steps of one block count as one task.
  Bench.Project := function( label, job )
    local tasks, longest, serial, start, value;
    tasks := 0;
    longest := 0;
    serial := -NanosecondsSinceEpoch();
    SetInfoLevel( InfoLSAC, 1 );
    SetInfoHandler( InfoLSAC, function( class, level, pieces )
      local words;
      words := SplitString( Last( pieces ), " " );
      if words[2] = "tasks" then
        start := NanosecondsSinceEpoch();
      elif words[1] = "solving" then
        serial := serial - ( NanosecondsSinceEpoch() - start );
        tasks := tasks + Int( words[3] ) / 1000;
        longest := longest + Int( words[8] ) / 1000;
      fi;
    end );
    value := job();
    serial := ( serial + NanosecondsSinceEpoch() ) / 10^9;
    SetInfoLevel( InfoLSAC, 0 );
    if tasks > 0 then
      Print( label, ": outside the tasks ", rounded( serial ), " s, tasks ", rounded( tasks ),
             " s, the longest ", rounded( longest ), " s\n  projected speed-up on 10, 100, 1000 ranks: ",
             JoinStringsWithSeparator( List( [ 10, 100, 1000 ],
               n -> rounded( ( serial + tasks ) / ( serial + Maximum( tasks / n, longest ) ) ) ), ", " ), "\n" );
    fi;
    return value;
  end;

  # What a program of this folder measures on an algebra; see exchange.h.
  Bench.RunProgram := function( program, g, isAdjoint, arguments )
    local T, m, lines, i, j, t, shift, file, text;
    T := StructureConstantsTable( Basis( g ) );
    m := Dimension( g );
    lines := [ Concatenation( [ m, m^Number( [ isAdjoint ], x -> x ) ], LieParities( Basis( g ) ) ) ];
    for shift in Set( [ 0, m * Number( [ isAdjoint ], x -> x ) ] ) do
      for i in [ 1 .. m ] do for j in [ 1 .. m ] do for t in [ 1 .. Length( T[i][j][1] ) ] do
        Add( lines, [ i - 1, shift + j - 1, shift + T[i][j][1][t] - 1,
                      NumeratorRat( T[i][j][2][t] ), DenominatorRat( T[i][j][2][t] ) ] );
      od; od; od;
    od;
    file := Filename( DirectoryTemporary(), "structure" );
    FileString( file, JoinStringsWithSeparator( Concatenation( lines ), "\n" ) );
    text := "";
    if Process( DirectoryCurrent(), Filename( DirectoriesSystemPrograms(), "timeout" ), InputTextNone(),
                OutputTextString( text, true ),
                List( Concatenation( [ limit - 1, program, file ], arguments ), String ) ) <> 0 then
      return fail;
    fi;
    return EvalString( text );
  end;

  # If the slow job ran out of time, its limit gives a lower bound.
  Bench.Ratio := function( label, slow, fast )
    if fast = fail then
      return;
    elif slow = fail then
      Print( "  ", label, ": more than ", rounded( limit / fast.seconds ), "\n" );
    else
      Print( "  ", label, ": ", rounded( slow.seconds / fast.seconds ), "\n" );
    fi;
  end;

  # The same for two jobs that must have the same value.
  Bench.Compare := function( label, slow, fast )
    if slow <> fail and fast <> fail and slow.value <> fast.value then
      Error( label, ": the answers differ" );
    fi;
    Bench.Ratio( label, slow, fast );
  end;

  return Bench;
end;
