// A store that can need only greying or a root-set update completes, and is noted in a log for the firmware.
// A store that may be illegal traps as in the split unit, unless its two scopes are known to be one or to nest.
// gcunit/log.h describes the registers and entries.
module gcunit_logging #(
    parameter CAR_LSB = 13
) (
    input  wire        clk,
    input  wire        reset,
    input  wire        store,
    input  wire        is_static,
    input  wire [31:0] holder,
    input  wire [31:0] value,
    input  wire [31:0] slot,
    input  wire [31:0] gc_config,
    input  wire        gce,
    output wire [2:0]  trap,
    output wire        stall,
    output wire        mem_write,
    output wire [31:0] mem_address,
    output wire [31:0] mem_data,
    input  wire        reg_write,
    input  wire [1:0]  reg_index,
    input  wire [31:0] reg_in,
    output wire [31:0] reg_out
);
    localparam [2:0] NO_TRAP = 0, LOG_FULL = 5;
    localparam [1:0] CONTROL = 0, NEXT = 1, END = 2, NEST = 3;

    reg         enabled, keeps_roots;
    reg [31:12] block;
    reg [11:2]  next, last;  // the log is full when they meet
    reg [29:0]  last_root;   // the holder of the newest root entry, which need not be logged again
    reg [31:0]  nest;        // cars whose scopes nest, the outer ones in the lower cars

    wire reference_based, page_based;
    wire [2:0] split_trap;
    gcunit_causes #(CAR_LSB) causes (holder, value, gc_config, gce, reference_based, page_based);
    gcunit_split #(CAR_LSB) split (holder, value, gc_config, gce, split_trap);

    // The value's car tells whether the store can be illegal: the heap is car 0, and immortal memory car 1.
    wire [4:0] car_mask   = gc_config[20:16];
    wire [4:0] value_car  = value[CAR_LSB+:5] & car_mask;
    wire [4:0] holder_car = holder[CAR_LSB+:5] & car_mask;
    wire in_heap  = value_car == 0;
    wire immortal = value_car == (car_mask & -car_mask);
    wire one_page = holder[29:13] == value[29:13];  // a page belongs to one region
    wire nested   = nest[holder_car] && nest[value_car] && value_car <= holder_car;
    wire harmless = value == 0 || (!in_heap && (immortal || one_page || nested));
    wire deferred = enabled && in_heap;

    // A store that needs both entries takes two clocks. The first sets last_root, so the second only greys.
    wire root      = page_based && keeps_roots && holder[29:0] != last_root;
    wire has_entry = value != 0 && deferred && (root || reference_based);
    wire full      = next == last;

    assign trap        = has_entry && full ? LOG_FULL : harmless || deferred ? NO_TRAP : split_trap;
    assign mem_write   = store && has_entry && !full;
    assign stall       = mem_write && root && reference_based;
    assign mem_address = {block, next, 2'b00};
    assign mem_data    = root ? {1'b1, is_static, holder[29:0]} : slot;
    assign reg_out     = mem_address;

    always @(posedge clk) begin
        if (reset) begin
            {enabled, keeps_roots, block, next, last, last_root, nest} <= 0;
        end else if (mem_write) begin
            next <= next + 1;
            if (root) last_root <= holder[29:0];
        end else if (reg_write) begin
            case (reg_index)
                CONTROL: {keeps_roots, enabled} <= reg_in[1:0];
                NEXT: {block, next, last_root} <= {reg_in[31:2], 30'b0};
                END: last <= reg_in[11:2];
                NEST: nest <= reg_in;
            endcase
        end
    end
endmodule
