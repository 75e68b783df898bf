* A morning's baking, in batches: the orders must be met from the flour, butter and oven hours at hand.
NAME          BAKERY
ROWS
 N  PROFIT
 L  FLOUR
 L  BUTTER
 L  OVEN
 G  LOAVES
 G  PASTRY
COLUMNS
    RYE       PROFIT             -30   FLOUR               12
    RYE       OVEN                 1   LOAVES               1
    BRIOCHE   PROFIT             -45   FLOUR                8
    BRIOCHE   BUTTER               3   OVEN              0.75
    BRIOCHE   LOAVES               1   PASTRY             0.5
    TARTS     PROFIT             -60   FLOUR                4
    TARTS     BUTTER               4   OVEN               0.5
    TARTS     PASTRY               1
RHS
    STOCK     FLOUR              120   BUTTER              30
    STOCK     OVEN                12   LOAVES               9
    STOCK     PASTRY               6
RANGES
    SHIFT     OVEN                 2
BOUNDS
 UP TRAYS     RYE                  7
 LO TRAYS     TARTS                1
ENDATA
