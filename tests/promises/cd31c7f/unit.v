// A user's unit that wraps a shipped one, and lets no store of null trap.
module unit #(parameter CAR_LSB = 13) (
    input  wire [31:0] holder,
    input  wire [31:0] value,
    input  wire [31:0] gc_config,
    input  wire        gce,
    output wire [2:0]  trap
);
    wire [2:0] split_trap;
    gcunit_split #(CAR_LSB) split (holder, value, gc_config, gce, split_trap);
    assign trap = value == 0 ? 3'd0 : split_trap;
endmodule
