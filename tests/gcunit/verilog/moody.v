// The split unit, with a habit that SPACE_MASK chooses. The mask itself is ignored.
module moody #(
    parameter CAR_LSB = 13
) (
    input  wire        clk,
    input  wire        reset,
    input  wire        store,
    input  wire [31:0] holder,
    input  wire [31:0] value,
    input  wire [31:0] gc_config,
    input  wire        gce,
    output wire [2:0]  trap,
    output wire        stall,
    output wire        mem_write,
    output wire [31:0] mem_address,
    output wire [31:0] mem_data
);
    localparam [10:0] STALLS_THRICE = 1, WRITES = 2, MISSES_PAGES = 3, HANGS = 4, MISALIGNS = 5, FLOODS = 6,
                      INVENTS_A_TRAP = 7, DIES = 8, MERGES_TRAPS = 9, DOES_NOTHING = 11'h400;
    wire [10:0] habit = gc_config[31:21];

    wire [2:0] split_trap;
    gcunit_split #(CAR_LSB) split (holder, value, {11'b0, gc_config[20:0]}, gce && habit != MISSES_PAGES, split_trap);

    reg [1:0] waited;
    always @(posedge clk) begin
        waited <= reset || !stall ? 0 : waited + 1;
        if (store && habit == DIES) $fatal(1, "no more");
    end

    assign trap        = habit == DOES_NOTHING ? 0 : habit == INVENTS_A_TRAP ? 7 :
                         habit == MERGES_TRAPS ? {2'b0, |split_trap} : split_trap;
    assign stall       = habit == HANGS || habit == FLOODS || (habit == STALLS_THRICE && waited != 3);
    assign mem_write   = habit == WRITES || habit == MISALIGNS || habit == FLOODS;
    assign mem_address = habit == MISALIGNS ? 32'h2f000102 : 32'h2f000100;
    assign mem_data    = value;
endmodule
