// The two tests that every shipped unit makes of a reference store.
module gcunit_causes #(
    parameter CAR_LSB = 13  // 13 on the chip, 14 in the papers
) (
    input  wire [31:0] holder,
    input  wire [31:0] value,
    input  wire [31:0] gc_config,
    input  wire        gce,
    output wire        reference_based,
    output wire        page_based
);
    wire [15:0] wb_vector  = gc_config[15:0];
    wire [4:0]  car_mask   = gc_config[20:16];
    wire [10:0] space_mask = gc_config[31:21];

    /* verilator lint_off UNUSEDSIGNAL */
    wire [31:0] differing = holder ^ value;
    /* verilator lint_on UNUSEDSIGNAL */
    wire other_car   = |(differing[CAR_LSB+:5] & car_mask);
    wire other_space = |(differing[CAR_LSB+5+:11] & space_mask);

    assign reference_based = wb_vector[{holder[31:30], value[31:30]}];
    assign page_based      = gce && other_car && !other_space;
endmodule
