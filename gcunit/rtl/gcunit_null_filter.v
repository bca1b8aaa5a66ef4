// The split unit, except that storing null never traps.
module gcunit_null_filter #(
    parameter CAR_LSB = 13
) (
    input  wire [31:0] holder,
    input  wire [31:0] value,
    input  wire [31:0] gc_config,
    input  wire        gce,
    output wire [2:0]  trap
);
    localparam [2:0] NO_TRAP = 0;

    wire [2:0] split_trap;
    gcunit_split #(CAR_LSB) split (holder, value, gc_config, gce, split_trap);

    assign trap = value == 0 ? NO_TRAP : split_trap;
endmodule
